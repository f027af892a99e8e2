package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;

/** Checks of closed rings of points, forgiving errors up to a tolerance. */
public final class Loops {
  /** A loop is no hole of the loop that runs the other way along the same points. */
  private static final double CLEARLY_LARGER = 1 + Tolerances.TIE_SHARE;

  private record Segment(Vec2 from, Vec2 to) {
    double left() {
      return Math.min(from.x(), to.x());
    }

    double right() {
      return Math.max(from.x(), to.x());
    }

    /** Whether the other's ends lie on opposite sides of this line, both beyond the tolerance. */
    boolean separates(Segment other, double tolerance) {
      Vec2 along = to.minus(from);
      double first = along.cross(other.from.minus(from));
      double second = along.cross(other.to.minus(from));
      return first * second < 0
          && Math.min(Math.abs(first), Math.abs(second)) > tolerance * along.length();
    }
  }

  private Loops() {}

  /** Whether any two sides cross by more than the tolerance. */
  public static boolean cross(List<List<Vec2>> rings, double tolerance) {
    List<Segment> segments = new ArrayList<>();
    for (List<Vec2> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        segments.add(new Segment(ring.get(i), ring.get((i + 1) % ring.size())));
      }
    }
    segments.sort(Comparator.comparingDouble(Segment::left));
    for (int i = 0; i < segments.size(); i++) {
      Segment one = segments.get(i);
      for (int j = i + 1; j < segments.size() && segments.get(j).left() <= one.right(); j++) {
        Segment other = segments.get(j);
        if (one.separates(other, tolerance) && other.separates(one, tolerance)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Groups loops into polygons, each a counter-clockwise boundary followed by the clockwise loops
   * in it. A loop thinner than the tolerance counts as a boundary whichever way it runs.
   *
   * @throws GeometryException if the loops cross, or a hole lies in no boundary
   */
  public static <T> List<List<List<T>>> nest(
      List<List<T>> loops, Function<T, Vec2> position, double tolerance) {
    List<List<Vec2>> rings = new ArrayList<>(loops.size());
    for (List<T> loop : loops) {
      List<Vec2> ring = new ArrayList<>(loop.size());
      loop.forEach(item -> ring.add(position.apply(item)));
      rings.add(ring);
    }
    if (cross(rings, tolerance)) {
      throw new GeometryException("an outline crosses itself");
    }
    List<List<List<T>>> polygons = new ArrayList<>();
    List<List<Vec2>> boundaries = new ArrayList<>();
    List<Integer> holes = new ArrayList<>();
    for (int i = 0; i < loops.size(); i++) {
      double area = Polygon.signedArea(rings.get(i));
      if (area < 0 && -area > tolerance * perimeter(rings.get(i))) {
        holes.add(i);
      } else {
        polygons.add(new ArrayList<>(List.of(loops.get(i))));
        boundaries.add(rings.get(i));
      }
    }
    for (int hole : holes) {
      polygons.get(smallestAround(rings.get(hole), boundaries)).add(loops.get(hole));
    }
    return polygons;
  }

  public static double perimeter(List<Vec2> ring) {
    double length = 0;
    for (int i = 0; i < ring.size(); i++) {
      length += ring.get(i).distanceTo(ring.get((i + 1) % ring.size()));
    }
    return length;
  }

  private static int smallestAround(List<Vec2> hole, List<List<Vec2>> boundaries) {
    int best = -1;
    double holeArea = -Polygon.signedArea(hole);
    double bestArea = Double.POSITIVE_INFINITY;
    for (int i = 0; i < boundaries.size(); i++) {
      double area = Polygon.signedArea(boundaries.get(i));
      if (area > holeArea * CLEARLY_LARGER
          && area < bestArea
          && holdsMostOf(boundaries.get(i), hole)) {
        best = i;
        bestArea = area;
      }
    }
    if (best < 0) {
      throw new GeometryException("a part is turned inside out");
    }
    return best;
  }

  /** A hole may touch its boundary, so no single point of it can be trusted. */
  public static boolean holdsMostOf(List<Vec2> boundary, List<Vec2> hole) {
    int inside = 0;
    for (int i = 0; i < hole.size(); i++) {
      Vec2 middle = hole.get(i).towards(hole.get((i + 1) % hole.size()), 0.5);
      inside += contains(boundary, middle) ? 1 : 0;
    }
    return 2 * inside > hole.size();
  }

  /** Whether a point lies in a ring. One on its edge may count either way. */
  public static boolean contains(List<Vec2> ring, Vec2 point) {
    boolean inside = false;
    for (int i = 0; i < ring.size(); i++) {
      Vec2 from = ring.get(i);
      Vec2 to = ring.get((i + 1) % ring.size());
      boolean rises = to.y() > point.y();
      boolean passes = rises != (from.y() > point.y());
      if (passes && rises == (to.minus(from).cross(point.minus(from)) > 0)) {
        inside = !inside;
      }
    }
    return inside;
  }
}
