/** Turns checked rule files into a program's tree, which knows nothing of Xtext. */
package org.cga.lang.internal.lowering;
