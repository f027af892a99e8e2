package org.cga.city.district;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Polygon;

/**
 * Names shapes and numbers blocks by their place and size, so that nothing elsewhere changes them,
 * and so that what takes a shape's place does not take its name. Users store these names: they must
 * stay the same in every release.
 */
final class PlaceNames {
  private static final double CELL_IN_METRES = 0.1;

  /** Keeps the borders of the cells away from round numbers, where rounding would decide. */
  private static final double CELL_SHIFT = 0.318309886;

  /** Eight digits in base 32. */
  private static final long CODES = 1L << 40;

  /** Numbers have nine digits. */
  private static final int FIRST_NUMBER = 100_000_000;

  private final Set<String> names = new HashSet<>();
  private final Set<Integer> numbers = new HashSet<>();

  /** Such as {@code Lot 3f9k2a0c}. The faces lie on a map whose zero is at the origin. */
  String nameOf(String kind, List<Polygon> faces, Vec2 origin) {
    long code = Math.floorMod(hashOf(faces, origin), CODES);
    String name;
    do {
      name = kind + " " + Long.toString(CODES + code++, 32).substring(1);
    } while (!names.add(name));
    return name;
  }

  int numberOf(Polygon block, Vec2 origin) {
    int number = FIRST_NUMBER + Math.floorMod(hashOf(List.of(block), origin), 9 * FIRST_NUMBER);
    while (!numbers.add(number)) {
      number++;
    }
    return number;
  }

  private static long hashOf(List<Polygon> faces, Vec2 origin) {
    double area = 0;
    Vec2 moment = Vec2.ZERO;
    for (Polygon face : faces) {
      area += face.getArea();
      moment =
          moment.plus(
              JtsPolygons.fromJts(face.getCentroid().getCoordinate()).times(face.getArea()));
    }
    Vec2 cell = moment.times(1 / area).plus(origin).times(1 / CELL_IN_METRES);
    long hash = 0;
    for (double part : new double[] {cell.x(), cell.y(), area}) {
      hash = new SplittableRandom(hash ^ (long) Math.floor(part + CELL_SHIFT)).nextLong();
    }
    return hash;
  }
}
