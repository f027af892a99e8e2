/** Operations that divide a lot: the setbacks and the inner rectangle. */
package org.cga.runtime.builtin.lot;
