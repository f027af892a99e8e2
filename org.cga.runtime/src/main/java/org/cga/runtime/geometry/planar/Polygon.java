package org.cga.runtime.geometry.planar;

import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec2;

/**
 * A polygon with holes. The outline runs counter-clockwise and the holes clockwise, so the inside
 * is to the left of every edge. No ring repeats its first point.
 */
public record Polygon(List<Vec2> outline, List<List<Vec2>> holes) {
  public Polygon {
    outline = List.copyOf(outline);
    holes = holes.stream().map(List::copyOf).toList();
  }

  public static Polygon of(List<Vec2> outline) {
    return new Polygon(outline, List.of());
  }

  /** A polygon whose first ring is the outline and whose other rings are holes. */
  public static Polygon ofRings(List<List<Vec2>> rings) {
    return new Polygon(rings.get(0), rings.subList(1, rings.size()));
  }

  /** Positive if the ring runs counter-clockwise. */
  public static double signedArea(List<Vec2> ring) {
    double sum = 0;
    for (int index = 2; index < ring.size(); index++) {
      Vec2 anchor = ring.get(0);
      sum += ring.get(index - 1).minus(anchor).cross(ring.get(index).minus(anchor));
    }
    return sum / 2;
  }

  /** The outline, then the holes. */
  public List<List<Vec2>> rings() {
    return Stream.concat(Stream.of(outline), holes.stream()).toList();
  }

  public double area() {
    return signedArea(outline) + holes.stream().mapToDouble(Polygon::signedArea).sum();
  }
}
