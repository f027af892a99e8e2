/** The outlines of meshes as seen along an axis: finding them, and squaring them up. */
package org.cga.runtime.geometry.outline;
