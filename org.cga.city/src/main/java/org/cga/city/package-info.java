/** Whole districts: streets, blocks and lots, and CityGen construction files. */
package org.cga.city;
