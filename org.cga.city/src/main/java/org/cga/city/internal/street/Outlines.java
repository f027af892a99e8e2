package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** Tidies outlines in ways that no street far away has a say in. */
final class Outlines {
  private Outlines() {}

  /** The same ring, starting at its westernmost point. */
  static List<Vec2> fromTheWest(List<Vec2> ring) {
    List<Vec2> turned = new ArrayList<>(ring);
    Collections.rotate(turned, -ring.indexOf(Collections.min(ring, Shapes2d.EASTWARD)));
    return turned;
  }

  /**
   * Drops the points that lie all but in line, unless that makes the polygon invalid. Only a
   * point's neighbours decide, where in the method of Douglas and Peucker its whole ring does.
   */
  static Polygon simplified(Polygon polygon, double tolerance) {
    Polygon simple =
        Shapes2d.polygon(
            Shapes2d.ringsOf(polygon).stream().map(ring -> simplified(ring, tolerance)).toList());
    return simple.isValid() ? simple : polygon;
  }

  private static List<Vec2> simplified(List<Vec2> outline, double tolerance) {
    List<Vec2> ring = outline;
    while (true) {
      List<Vec2> fewer = thinned(ring, tolerance);
      if (fewer.size() == ring.size() || fewer.size() < 3) {
        return ring;
      }
      ring = fewer;
    }
  }

  /** Of two neighbours at most one goes: the one that is more in line. */
  private static List<Vec2> thinned(List<Vec2> ring, double tolerance) {
    int size = ring.size();
    double[] aside =
        IntStream.range(0, size)
            .mapToDouble(
                index ->
                    new Edge(ring.get((index + size - 1) % size), ring.get((index + 1) % size))
                        .distanceTo(ring.get(index)))
            .toArray();
    return IntStream.range(0, size)
        .filter(
            index ->
                !(aside[index] < tolerance
                    && aside[index] < aside[(index + size - 1) % size]
                    && aside[index] <= aside[(index + 1) % size]))
        .mapToObj(ring::get)
        .toList();
  }
}
