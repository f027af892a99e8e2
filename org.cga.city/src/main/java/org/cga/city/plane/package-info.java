/** Plane geometry on the map, in eastings and northings. */
package org.cga.city.plane;
