/** Operations that rework the current geometry in place. */
package org.cga.runtime.internal.builtin.mesh;
