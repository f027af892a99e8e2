/** "Why this value?": the view that unfolds an expression at the debugger's step. */
package org.cga.preview.internal.debug.why;
