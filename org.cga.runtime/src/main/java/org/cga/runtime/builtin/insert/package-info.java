/** The operations that put an asset or a primitive into a shape, and trimming. */
package org.cga.runtime.builtin.insert;
