/** The operations that cut a shape into a row of parts. */
package org.cga.runtime.builtin.split;
