/**
 * Reads GeoParquet. Apache's reader of Parquet files needs Hadoop, those that wrap it bring classes
 * under Hadoop's names, which clash inside Spark, and Hardwood needs Java 21.
 *
 * <p>Damage shows as whatever a buffer or a decompressor throws, and {@link
 * org.cga.formats.gis.parquet.GeoParquetDecoder} words it.
 */
package org.cga.formats.gis.parquet;
