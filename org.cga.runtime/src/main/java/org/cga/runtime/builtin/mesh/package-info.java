/** Operations that rework the current geometry in place. */
package org.cga.runtime.builtin.mesh;
