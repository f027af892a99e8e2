package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** Converts polygons to and from those of JTS. Nothing is checked or repaired on the way. */
public final class JtsPolygons {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private JtsPolygons() {}

  public static Coordinate toJts(Vec2 point) {
    // Adding zero makes negative zeros hash as positive ones do.
    return new Coordinate(point.x() + 0.0, point.y() + 0.0);
  }

  /** Each ring must have at least three points. */
  public static org.locationtech.jts.geom.Polygon toJts(Polygon polygon) {
    LinearRing[] holes =
        polygon.holes().stream().map(JtsPolygons::closed).toArray(LinearRing[]::new);
    return FACTORY.createPolygon(closed(polygon.outline()), holes);
  }

  public static Vec2 fromJts(Coordinate point) {
    return new Vec2(point.x + 0.0, point.y + 0.0);
  }

  /** The polygon with its rings running as {@link Polygon} asks. */
  public static Polygon fromJts(org.locationtech.jts.geom.Polygon polygon) {
    List<List<Vec2>> holes = new ArrayList<>();
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      holes.add(open(polygon.getInteriorRingN(hole), false));
    }
    return new Polygon(open(polygon.getExteriorRing(), true), holes);
  }

  /** The polygons in any geometry; its points and lines are left out. */
  public static List<Polygon> polygonsOf(Geometry geometry) {
    if (geometry instanceof org.locationtech.jts.geom.Polygon polygon) {
      return polygon.isEmpty() ? List.of() : List.of(fromJts(polygon));
    }
    List<Polygon> polygons = new ArrayList<>();
    if (geometry instanceof org.locationtech.jts.geom.GeometryCollection) {
      for (int part = 0; part < geometry.getNumGeometries(); part++) {
        polygons.addAll(polygonsOf(geometry.getGeometryN(part)));
      }
    }
    return polygons;
  }

  private static LinearRing closed(List<Vec2> ring) {
    Coordinate[] points = new Coordinate[ring.size() + 1];
    Arrays.setAll(points, index -> toJts(ring.get(index % ring.size())));
    return FACTORY.createLinearRing(points);
  }

  private static List<Vec2> open(LinearRing ring, boolean counterClockwise) {
    Coordinate[] closed = ring.getCoordinates();
    List<Vec2> points = new ArrayList<>(closed.length);
    for (Coordinate point : closed) {
      points.add(fromJts(point));
    }
    if (Orientation.isCCWArea(closed) != counterClockwise) {
      Collections.reverse(points);
    }
    return points.subList(0, points.size() - 1);
  }
}
