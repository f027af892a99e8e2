/** Compiles the expressions of a debugger. */
package org.cga.lang.internal.watch;
