package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * The input in working coordinates: near the origin, and with the area to sweep on the left of
 * every edge. For an outward skeleton that is the mirror image, so one algorithm serves both ways.
 */
final class InputPolygon {
  private final List<List<Vec2>> given;
  private final List<Vec2> givenPoints = new ArrayList<>();
  private final List<List<Vec2>> rings = new ArrayList<>();
  private final boolean mirrored;
  private final Vec2 origin;
  private final double size;

  InputPolygon(List<List<Vec2>> given, boolean mirrored) {
    if (given.isEmpty() || given.get(0).size() < 3) {
      throw new GeometryException("the outline has fewer than three points");
    }
    this.given = given;
    this.mirrored = mirrored;
    origin = given.get(0).get(0);
    double farthest = 0;
    for (List<Vec2> ring : given) {
      List<Vec2> points = new ArrayList<>(ring.size());
      for (Vec2 point : ring) {
        givenPoints.add(point);
        points.add(mirror(point.minus(origin)));
        farthest = Math.max(farthest, point.distanceTo(origin));
      }
      rings.add(points);
    }
    size = farthest;
    if (!Double.isFinite(size)) {
      throw new GeometryException("the outline has a coordinate that is not a finite number");
    }
    double area = Polygon.signedArea(rings.get(0));
    if (!((mirrored ? -area : area) > 0)) {
      throw new GeometryException("the outline encloses no area, or crosses itself");
    }
  }

  List<List<Vec2>> rings() {
    return rings;
  }

  boolean isOutward() {
    return mirrored;
  }

  double size() {
    return size;
  }

  int edgeCount() {
    return givenPoints.size();
  }

  /** The start of an edge, exactly as it was given. */
  Vec2 givenPoint(int edge) {
    return givenPoints.get(edge);
  }

  /** A working point in the caller's coordinates. */
  Vec2 restore(Vec2 point) {
    return mirror(point).plus(origin);
  }

  private Vec2 mirror(Vec2 point) {
    return mirrored ? new Vec2(-point.x(), point.y()) : point;
  }

  /** Well-known text at full precision, so that a failure can be pasted into a test. */
  @Override
  public String toString() {
    StringJoiner polygon = new StringJoiner(", ", "POLYGON (", ")");
    for (List<Vec2> ring : given) {
      StringJoiner points = new StringJoiner(", ", "(", ")");
      for (int i = 0; !ring.isEmpty() && i <= ring.size(); i++) {
        Vec2 point = ring.get(i % ring.size());
        points.add(point.x() + " " + point.y());
      }
      polygon.add(points.toString());
    }
    return polygon.toString();
  }
}
