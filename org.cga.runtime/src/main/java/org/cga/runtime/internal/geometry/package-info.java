/** Geometry algorithms. They take and give meshes and polygons, and know nothing of CGA. */
package org.cga.runtime.internal.geometry;
