/** The normals by which a mesh is shaded, and the side to which its faces look. */
package org.cga.runtime.geometry.normals;
