/** Immutable vectors, transforms and polygon meshes. Right-handed, y up, in metres. */
package org.cga.runtime.geometry;
