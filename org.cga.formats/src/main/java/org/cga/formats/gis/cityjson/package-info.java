/** CityJSON, in and out. */
package org.cga.formats.gis.cityjson;
