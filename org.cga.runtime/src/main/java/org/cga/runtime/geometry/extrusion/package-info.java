/** Sweeps faces into solids, edges into faces and points into edges. */
package org.cga.runtime.geometry.extrusion;
