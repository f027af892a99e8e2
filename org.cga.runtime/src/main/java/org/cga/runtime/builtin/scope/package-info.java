/** Built-ins that move, turn, size, align and read the scope and the pivot. */
package org.cga.runtime.builtin.scope;
