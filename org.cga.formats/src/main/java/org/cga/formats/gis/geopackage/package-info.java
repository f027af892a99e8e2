/** GeoPackage: layers of features in an SQLite database. */
package org.cga.formats.gis.geopackage;
