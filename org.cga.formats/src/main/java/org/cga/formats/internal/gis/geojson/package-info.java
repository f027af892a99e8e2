/** GeoJSON. */
package org.cga.formats.internal.gis.geojson;
