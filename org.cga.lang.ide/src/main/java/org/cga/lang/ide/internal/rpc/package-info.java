/** What the language server and the debug adapter share of their connections. */
package org.cga.lang.ide.internal.rpc;
