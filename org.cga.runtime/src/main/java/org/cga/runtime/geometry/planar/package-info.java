/** Polygons in a plane, and the way between them and the faces of a mesh. */
package org.cga.runtime.geometry.planar;
