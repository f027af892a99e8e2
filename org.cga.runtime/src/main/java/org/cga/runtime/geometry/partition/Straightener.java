package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;

/** Takes points out of a ring where it runs straight on. */
public final class Straightener {
  private Straightener() {}

  /**
   * The ring without the needless ones of its elements, each of which stands for an edge.
   *
   * @param mayJoin whether an edge and the one after it may become one, if they lie in line
   * @return fewer than three elements if the ring has no width
   */
  public static <T> List<T> straightened(
      List<T> ring, Function<T, Vec2> startOf, BiPredicate<T, T> mayJoin, double tolerance) {
    List<T> kept = new ArrayList<>(ring);
    int index = 0;
    for (int unchanged = 0; unchanged < kept.size() && kept.size() >= 3; ) {
      index %= kept.size();
      T before = kept.get((index + kept.size() - 1) % kept.size());
      T after = kept.get((index + 1) % kept.size());
      Segment shortcut = new Segment(startOf.apply(before), startOf.apply(after));
      T here = kept.get(index);
      if (shortcut.distanceTo(startOf.apply(here)) <= tolerance && mayJoin.test(before, here)) {
        kept.remove(index);
        unchanged = 0;
      } else {
        index++;
        unchanged++;
      }
    }
    return kept;
  }

  /** The polygon without points in line; empty if it has no width. Holes of no width go too. */
  public static Optional<Polygon> straightened(
      Polygon polygon, Predicate<Vec2> mustStay, double tolerance) {
    Set<Vec2> touches = pointsWhereRingsTouch(polygon);
    List<List<Vec2>> rings = new ArrayList<>();
    for (List<Vec2> ring : polygon.rings()) {
      List<Vec2> kept =
          straightened(
              ring,
              point -> point,
              (before, point) -> !mustStay.test(point) && !touches.contains(point),
              tolerance);
      if (kept.size() >= 3) {
        rings.add(kept);
      } else if (rings.isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(Polygon.ofRings(rings));
  }

  /** Without these points, rounding could let a hole cross the ring that it touches. */
  public static Set<Vec2> pointsWhereRingsTouch(Polygon polygon) {
    Set<Vec2> seen = new HashSet<>();
    return polygon.rings().stream()
        .flatMap(List::stream)
        .filter(point -> !seen.add(point))
        .collect(Collectors.toSet());
  }
}
