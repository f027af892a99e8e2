package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Vec2;

/** The straight way from one point of a plane to another. */
public record Segment(Vec2 start, Vec2 end) {
  /** The edges of a closed ring, each leaving the point of the same index. */
  public static List<Segment> ofRing(List<Vec2> ring) {
    List<Segment> edges = new ArrayList<>(ring.size());
    for (int index = 0; index < ring.size(); index++) {
      edges.add(new Segment(ring.get(index), ring.get((index + 1) % ring.size())));
    }
    return edges;
  }

  /** The edges of the outline, then those of the holes. */
  public static List<Segment> ofPolygon(Polygon polygon) {
    return polygon.rings().stream().flatMap(ring -> ofRing(ring).stream()).toList();
  }

  public List<Vec2> ends() {
    return List.of(start, end);
  }

  public double length() {
    return start.distanceTo(end);
  }

  /** A unit vector; zero if the segment has no length. */
  public Vec2 direction() {
    return end.minus(start).normalized();
  }

  public Vec2 pointAt(double share) {
    return share == 1 ? end : start.towards(end, share);
  }

  public Vec2 middle() {
    return pointAt(0.5);
  }

  public Segment reversed() {
    return new Segment(end, start);
  }

  /** Where the segment is nearest to a point, from 0 at its start to 1 at its end. */
  public double shareNearest(Vec2 point) {
    Vec2 way = end.minus(start);
    double lengthSquared = way.dot(way);
    if (lengthSquared == 0) {
      return 0;
    }
    return Math.max(0, Math.min(1, point.minus(start).dot(way) / lengthSquared));
  }

  public double distanceTo(Vec2 point) {
    return pointAt(shareNearest(point)).distanceTo(point);
  }

  /** Whether all of {@code other} lies within {@code tolerance} of this segment. */
  public boolean covers(Segment other, double tolerance) {
    return distanceTo(other.start) <= tolerance && distanceTo(other.end) <= tolerance;
  }
}
