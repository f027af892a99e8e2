package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/** Puts polygons together from the rings of others, where an overlay would only copy those. */
final class Rings {
  private Rings() {}

  /**
   * What some polygons leave of a frame that they lie well within. Unless they touch, their rings
   * only change their parts, which is much quicker than an overlay.
   */
  static List<Polygon> restOf(Polygon frame, List<Polygon> polygons) {
    List<LinearRing> outlines = new ArrayList<>(List.of(frame.getExteriorRing()));
    List<LinearRing> holes = new ArrayList<>();
    for (Polygon polygon : polygons) {
      holes.add(polygon.getExteriorRing());
      outlines.addAll(holesOf(polygon));
    }
    Geometry rest =
        GeometryPrecisionReducer.reducePointwise(
            Shapes2d.together(assembled(outlines, holes)), Shapes2d.GRID);
    return rest.isValid()
        ? Shapes2d.polygonsOf(rest)
        : Shapes2d.difference(frame, Shapes2d.union(polygons));
  }

  static List<LinearRing> holesOf(Polygon polygon) {
    return IntStream.range(0, polygon.getNumInteriorRing())
        .mapToObj(polygon::getInteriorRingN)
        .toList();
  }

  /** Each hole goes to the smallest outline around it. No two of the rings cross. */
  static List<Polygon> assembled(List<LinearRing> outlines, List<LinearRing> holes) {
    BoxIndex<Integer> index =
        new BoxIndex<>(IntStream.range(0, outlines.size()).boxed().toList(), outlines::get);
    List<List<LinearRing>> within =
        Stream.<List<LinearRing>>generate(ArrayList::new).limit(outlines.size()).toList();
    for (LinearRing hole : holes) {
      Coordinate onHole =
          new LineSegment(hole.getCoordinateN(0), hole.getCoordinateN(1)).midPoint();
      index.near(hole, 0).stream()
          .filter(it -> outlines.get(it).getEnvelopeInternal().covers(hole.getEnvelopeInternal()))
          .filter(it -> PointLocation.isInRing(onHole, outlines.get(it).getCoordinates()))
          .min(Comparator.comparingDouble(it -> outlines.get(it).getEnvelopeInternal().getArea()))
          .map(within::get)
          .orElseThrow(() -> new TopologyException("a hole lies in no outline", onHole))
          .add(hole);
    }
    return IntStream.range(0, outlines.size())
        .mapToObj(
            it ->
                JtsPolygons.FACTORY.createPolygon(
                    outlines.get(it), within.get(it).toArray(LinearRing[]::new)))
        .toList();
  }

  /** The union of two, in which the holes that nothing else comes near take no part. */
  static Geometry unionOf(Geometry one, Geometry other, PrecisionModel precision) {
    List<LinearRing> holes = new ArrayList<>();
    Geometry union =
        OverlayNG.overlay(
            withoutHolesApartFrom(other, one, holes),
            withoutHolesApartFrom(one, other, holes),
            OverlayNG.UNION,
            precision);
    List<Polygon> polygons = Shapes2d.polygonsOf(union);
    polygons.forEach(polygon -> holes.addAll(holesOf(polygon)));
    return Shapes2d.together(
        assembled(polygons.stream().map(Polygon::getExteriorRing).toList(), holes));
  }

  private static Geometry withoutHolesApartFrom(
      Geometry stranger, Geometry ground, List<LinearRing> removed) {
    List<Polygon> polygons = Shapes2d.polygonsOf(ground);
    List<Polygon> filled = new ArrayList<>();
    for (Polygon polygon : polygons) {
      List<LinearRing> kept = new ArrayList<>();
      for (LinearRing hole : holesOf(polygon)) {
        Envelope box = hole.getEnvelopeInternal();
        boolean isApart =
            box.distance(stranger.getEnvelopeInternal()) > Shapes2d.TOLERANCE
                && polygons.stream().noneMatch(it -> box.covers(it.getEnvelopeInternal()));
        (isApart ? removed : kept).add(hole);
      }
      filled.add(
          JtsPolygons.FACTORY.createPolygon(
              polygon.getExteriorRing(), kept.toArray(LinearRing[]::new)));
    }
    return Shapes2d.together(filled);
  }
}
