/** Whole districts as initial shapes, and what ties other shapes to streets and terrain. */
package org.cga.city.district;
