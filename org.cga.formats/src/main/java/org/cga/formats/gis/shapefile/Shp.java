package org.cga.formats.gis.shapefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cga.runtime.geometry.Vec3;

/** Numbers of the .shp and .shx formats. Both count offsets and lengths in words of two bytes. */
final class Shp {
  static final int FILE_CODE = 9994;
  static final int VERSION = 1000;
  static final int HEADER_BYTES = 100;
  static final int RECORD_HEADER_BYTES = 8;
  static final int BOX_BYTES = 32;
  static final int NOTHING = 0;
  static final int POINT = 1;
  static final int LINE = 3;
  static final int POLYGON = 5;
  static final int MULTIPOINT = 8;
  static final int MULTIPATCH = 31;

  /** Added to a type, for heights and for measures. */
  static final int WITH_Z = 10;

  static final int WITH_M = 20;

  private Shp() {}

  /**
   * The ring the other way, from the same first point. In this format it runs clockwise as seen
   * from its front, which alone tells the side of a wall.
   */
  static List<Vec3> turnedRound(List<Vec3> ring) {
    List<Vec3> turned = new ArrayList<>(ring);
    if (ring.size() > 1) {
      boolean isClosed = ring.get(0).equals(ring.get(ring.size() - 1));
      Collections.reverse(turned.subList(isClosed ? 0 : 1, ring.size()));
    }
    return turned;
  }
}
