/** Coordinate systems and rasters, with files that GDAL writes and reads. */
package org.cga.tests.places;
