/** Grids of numbers on the map: images, GeoTIFFs and ASCII grids. */
package org.cga.formats.raster;
