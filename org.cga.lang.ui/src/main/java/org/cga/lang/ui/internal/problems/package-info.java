/** Keeps the Problems view true for all rule files, open or not. */
package org.cga.lang.ui.internal.problems;
