/**
 * The debugger. It has the live model traced and moves through that trace, so it follows each edit
 * as the other views do.
 */
package org.cga.preview.internal.debug;
