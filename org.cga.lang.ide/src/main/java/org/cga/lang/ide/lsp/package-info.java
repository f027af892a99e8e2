/** The editor services over the Language Server Protocol. It only translates. */
package org.cga.lang.ide.lsp;
