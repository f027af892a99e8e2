/** Cuts faces with holes into triangles of their own corners. */
package org.cga.runtime.geometry.triangulation;
