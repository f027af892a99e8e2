/** GeoJSON. */
package org.cga.formats.gis.geojson;
