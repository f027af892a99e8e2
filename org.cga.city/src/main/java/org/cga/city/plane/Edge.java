package org.cga.city.plane;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.LineString;

/** A straight piece between two points on the map. */
public record Edge(Vec2 start, Vec2 end) {
  /** The edges of a closed ring, in order. */
  public static List<Edge> around(List<Vec2> ring) {
    return IntStream.range(0, ring.size())
        .mapToObj(index -> new Edge(ring.get(index), ring.get((index + 1) % ring.size())))
        .toList();
  }

  /** The edges of all rings, numbered as the straight skeleton numbers them. */
  public static List<Edge> ofRings(List<List<Vec2>> rings) {
    return rings.stream().flatMap(ring -> around(ring).stream()).toList();
  }

  /** Of equals the westernmost, so that neither their order nor a last digit decides. */
  public static Edge longestOf(List<Edge> edges) {
    double most = edges.stream().mapToDouble(Edge::length).max().orElseThrow();
    return edges.stream()
        .filter(edge -> edge.length() > most - Shapes2d.TOLERANCE)
        .min(Comparator.comparing(Edge::middle, Shapes2d.EASTWARD))
        .orElseThrow();
  }

  public Edge reversed() {
    return new Edge(/* start= */ end, /* end= */ start);
  }

  public LineString line() {
    return Shapes2d.line(List.of(start, end));
  }

  public double length() {
    return start.distanceTo(end);
  }

  public Vec2 direction() {
    return end.minus(start).normalized();
  }

  public Vec2 middle() {
    return start.towards(end, 0.5);
  }

  /** The point that lies this many metres from the start. */
  public Vec2 at(double distance) {
    return start.plus(direction().times(distance));
  }

  /** A point as how far along this edge (x) and how far to its left (y) it lies. */
  public Vec2 measure(Vec2 point) {
    Vec2 direction = direction();
    return new Vec2(direction.dot(point.minus(start)), direction.cross(point.minus(start)));
  }

  /** Longer by a distance at each end. */
  public Edge extendedBy(double distance) {
    return new Edge(at(-distance), at(length() + distance));
  }

  public Vec2 nearestTo(Vec2 point) {
    return at(Math.max(0, Math.min(length(), measure(point).x())));
  }

  public double distanceTo(Vec2 point) {
    return nearestTo(point).distanceTo(point);
  }

  /** Where another edge passes from one side of this one to the other. */
  public Optional<Vec2> crossingWith(Edge other) {
    Vec2 from = measure(other.start);
    Vec2 to = measure(other.end);
    if (from.y() * to.y() >= 0) {
      return Optional.empty();
    }
    double along = from.towards(to, from.y() / (from.y() - to.y())).x();
    return along > 0 && along < length() ? Optional.of(at(along)) : Optional.empty();
  }
}
