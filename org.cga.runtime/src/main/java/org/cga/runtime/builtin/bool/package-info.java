/** The operations that combine two operands as sets of points. */
package org.cga.runtime.builtin.bool;
