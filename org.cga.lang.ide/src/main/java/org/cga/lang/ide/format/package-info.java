/** The formatter. It changes only the space between tokens. */
package org.cga.lang.ide.format;
