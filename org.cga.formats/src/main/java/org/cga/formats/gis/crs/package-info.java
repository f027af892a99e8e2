/** Coordinate reference systems: codes, well-known text, and the way from a file to the world. */
package org.cga.formats.gis.crs;
