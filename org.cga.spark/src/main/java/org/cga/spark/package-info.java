/**
 * Builds 3D Tiles and a table of reports with Apache Spark. {@link org.cga.spark.TileJob} is the
 * way in.
 */
package org.cga.spark;
