package org.cga.city.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.valid.IsSimpleOp;

/**
 * A level polygon. Edge i runs from corner i to the next.
 *
 * @param corners counter-clockwise; if they are given the other way round they are turned, and the
 *     edges keep their parts
 * @param streetWidths for each edge that of the street before it, or 0
 */
public record DrawnShape(List<Vec2> corners, int firstEdge, List<Double> streetWidths) {
  private static final double WIDEST_STREET = 200;

  /** Throws an {@link IllegalArgumentException} for the user, with a place if there is one. */
  public DrawnShape {
    if (corners.isEmpty()) {
      throw new IllegalArgumentException("a shape needs three corners");
    }
    checkOutline(corners);
    int count = corners.size();
    if (firstEdge < 0 || firstEdge >= count) {
      throw new DrawingException("this shape has the edges 0 to " + (count - 1), corners.get(0));
    }
    if (streetWidths.size() != count
        || !streetWidths.stream().allMatch(width -> width >= 0 && width <= WIDEST_STREET)) {
      throw new DrawingException(
          "a shape needs a street width from 0 to 200 m for each edge", corners.get(0));
    }
    if (!Orientation.isCCWArea(ringOf(corners).getCoordinates())) {
      corners = new ArrayList<>(corners);
      Collections.reverse(corners.subList(1, count));
      streetWidths = new ArrayList<>(streetWidths);
      Collections.reverse(streetWidths);
      firstEdge = count - 1 - firstEdge;
    }
    corners = List.copyOf(corners);
    streetWidths = List.copyOf(streetWidths);
  }

  private static void checkOutline(List<Vec2> corners) {
    corners.forEach(Places::checked);
    if (corners.size() < 3) {
      throw new DrawingException("a shape needs three corners", corners.get(0));
    }
    for (Edge edge : Edge.around(corners)) {
      if (edge.length() < Places.LEAST_LENGTH) {
        throw new DrawingException("two corners of a shape cannot lie on each other", edge.start());
      }
      Places.checkLength("an edge", edge.length(), edge.start());
    }
    LineString ring = ringOf(corners);
    IsSimpleOp simple = new IsSimpleOp(ring);
    boolean isFlat = ring.convexHull().getArea() < Places.LEAST_LENGTH * ring.getLength() / 4;
    if (isFlat) {
      throw new DrawingException("a shape needs an area", corners.get(0));
    } else if (!simple.isSimple()) {
      throw new DrawingException(
          "a shape cannot cross itself", JtsPolygons.fromJts(simple.getNonSimpleLocation()));
    }
  }

  private static LineString ringOf(List<Vec2> corners) {
    return Shapes2d.line(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList());
  }

  public Polygon polygon() {
    return Shapes2d.polygon(List.of(corners));
  }

  /** The same shape with its first edge as edge 0. */
  public DrawnShape fromFirstEdge() {
    List<Vec2> turned = new ArrayList<>(corners);
    List<Double> widths = new ArrayList<>(streetWidths);
    Collections.rotate(turned, -firstEdge);
    Collections.rotate(widths, -firstEdge);
    return new DrawnShape(turned, 0, widths);
  }
}
