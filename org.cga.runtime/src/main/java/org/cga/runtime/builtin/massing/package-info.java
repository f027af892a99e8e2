/** Operations that move the edges of faces inwards or upwards: offsets, envelopes and roofs. */
package org.cga.runtime.builtin.massing;
