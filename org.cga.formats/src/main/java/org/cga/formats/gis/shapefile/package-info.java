/** Esri Shapefile: geometry in .shp, its index in .shx, properties in .dbf, with .prj and .cpg. */
package org.cga.formats.gis.shapefile;
