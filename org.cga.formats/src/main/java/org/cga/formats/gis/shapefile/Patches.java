package org.cga.formats.gis.shapefile;

import java.util.ArrayList;
import java.util.List;
import org.cga.formats.gis.Feature;
import org.cga.runtime.geometry.Vec3;

/** Makes polygons of the parts of a multipatch. */
final class Patches {
  private static final int STRIP = 0;
  private static final int FAN = 1;
  static final int OUTER_RING = 2;
  private static final int INNER_RING = 3;
  private static final int FIRST_RING = 4;
  private static final int RING = 5;

  private Patches() {}

  static List<Feature.Part> polygonsOf(List<List<Vec3>> parts, int[] types) {
    List<Feature.Part> polygons = new ArrayList<>();
    boolean followsFirstRing = false;
    for (int index = 0; index < parts.size(); index++) {
      int type = types[index];
      List<Vec3> part = parts.get(index);
      if (type == STRIP || type == FAN) {
        addTriangles(part, type == FAN, polygons);
      } else if (type == INNER_RING || (type == RING && followsFirstRing)) {
        polygons.get(polygons.size() - 1).rings().add(Shp.turnedRound(part));
      } else if (type == OUTER_RING || type == FIRST_RING || type == RING) {
        polygons.add(polygonOf(part));
      } else {
        throw new IllegalArgumentException("no type of part");
      }
      followsFirstRing = type == FIRST_RING || (type == RING && followsFirstRing);
    }
    return polygons;
  }

  /** Every other triangle of a strip runs the other way. */
  private static void addTriangles(List<Vec3> points, boolean isFan, List<Feature.Part> polygons) {
    for (int last = 2; last < points.size(); last++) {
      Vec3 first = points.get(isFan ? 0 : last - 2);
      Vec3 second = points.get(last - 1);
      boolean isTurned = !isFan && last % 2 == 1;
      polygons.add(
          polygonOf(
              List.of(isTurned ? second : first, isTurned ? first : second, points.get(last))));
    }
  }

  private static Feature.Part polygonOf(List<Vec3> outline) {
    return new Feature.Part(new ArrayList<>(List.of(Shp.turnedRound(outline))));
  }
}
