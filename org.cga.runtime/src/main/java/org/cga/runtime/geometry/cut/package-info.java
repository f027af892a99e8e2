/** Cutting a mesh in two along a plane or a line of equal texture coordinate. */
package org.cga.runtime.geometry.cut;
