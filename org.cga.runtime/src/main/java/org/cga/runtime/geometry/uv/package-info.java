/** Measuring and changing the texture coordinates of a mesh. */
package org.cga.runtime.geometry.uv;
