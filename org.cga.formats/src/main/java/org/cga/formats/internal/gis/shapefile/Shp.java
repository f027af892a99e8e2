package org.cga.formats.internal.gis.shapefile;

/** Numbers of the .shp and .shx formats. Both count offsets and lengths in words of two bytes. */
final class Shp {
  static final int FILE_CODE = 9994;
  static final int VERSION = 1000;
  static final int HEADER_BYTES = 100;
  static final int RECORD_HEADER_BYTES = 8;
  static final int BOX_BYTES = 32;
  static final int NOTHING = 0;
  static final int LINE = 3;
  static final int LINE_Z = 13;
  static final int LINE_M = 23;
  static final int POLYGON = 5;
  static final int POLYGON_Z = 15;
  static final int POLYGON_M = 25;
  static final int MULTIPATCH = 31;

  private Shp() {}
}
