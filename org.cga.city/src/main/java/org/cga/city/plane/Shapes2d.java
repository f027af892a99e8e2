package org.cga.city.plane;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** JTS geometry from and to points on the map, and overlays that give polygons only. */
public final class Shapes2d {
  /** Points that are closer are the same, in metres. */
  public static final double TOLERANCE = 1e-3;

  /** Overlays round to this grid. In plain doubles, edges that all but coincide can lose a face. */
  public static final PrecisionModel GRID = new PrecisionModel(1e6);

  /**
   * Orders places from west to east, to choose among equals by nothing but where they lie. It is a
   * little askew, since equals often lie due north of each other.
   */
  public static final Comparator<Vec2> EASTWARD =
      Comparator.comparingDouble(place -> place.x() + 0.0173 * place.y());

  private Shapes2d() {}

  public static Point point(Vec2 place) {
    return JtsPolygons.FACTORY.createPoint(JtsPolygons.toJts(place));
  }

  public static LineString line(List<Vec2> points) {
    return JtsPolygons.FACTORY.createLineString(
        points.stream().map(JtsPolygons::toJts).toArray(Coordinate[]::new));
  }

  public static List<Vec2> pointsOf(Geometry geometry) {
    return Stream.of(geometry.getCoordinates()).map(JtsPolygons::fromJts).toList();
  }

  /** The polygon of an outline and its holes, whether it is valid or not. */
  public static Polygon polygon(List<List<Vec2>> rings) {
    return JtsPolygons.toJts(org.cga.runtime.geometry.planar.Polygon.ofRings(rings));
  }

  /** The valid polygons that cover what the rings enclose. */
  public static List<Polygon> mended(List<List<Vec2>> rings) {
    Polygon polygon = polygon(rings);
    return polygonsOf(polygon.isValid() ? polygon : GeometryFixer.fix(polygon));
  }

  /** The counter-clockwise outline, then the clockwise holes; none repeats its first point. */
  public static List<List<Vec2>> ringsOf(Polygon polygon) {
    return JtsPolygons.fromJts(polygon).rings();
  }

  /** The rings of a face in world coordinates, seen from above. */
  public static List<List<Vec2>> planOf(Mesh mesh, Face face) {
    return face.rings().stream()
        .map(
            ring ->
                mesh.positionsOf(ring).stream()
                    .map(point -> new Vec2(point.x(), 0 - point.z()))
                    .toList())
        .toList();
  }

  public static Geometry moved(Geometry geometry, Vec2 shift) {
    return AffineTransformation.translationInstance(shift.x(), shift.y()).transform(geometry);
  }

  public static Geometry hull(List<Vec2> points) {
    return line(points).convexHull();
  }

  public static List<Polygon> polygonsOf(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    geometry.apply(new PolygonExtracter(polygons));
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  public static Geometry union(Collection<? extends Geometry> parts) {
    return together(
        polygonsOf(UnaryUnionNG.union(new ArrayList<Geometry>(parts), JtsPolygons.FACTORY, GRID)));
  }

  /** Polygons that do not overlap, as one geometry. */
  public static Geometry together(List<Polygon> polygons) {
    return JtsPolygons.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  /** A quicker union for polygons of which few meet. Those that meet none are not rounded. */
  public static Geometry sparseUnion(List<Polygon> parts) {
    BoxIndex<Integer> index =
        new BoxIndex<>(IntStream.range(0, parts.size()).boxed().toList(), parts::get);
    List<Polygon> apart = new ArrayList<>();
    List<Polygon> meeting = new ArrayList<>();
    for (int number = 0; number < parts.size(); number++) {
      Polygon part = parts.get(number);
      int own = number;
      boolean meets =
          index.near(part, TOLERANCE).stream()
              .anyMatch(
                  other -> other != own && part.isWithinDistance(parts.get(other), TOLERANCE));
      (meets ? meeting : apart).add(part);
    }
    apart.addAll(polygonsOf(union(meeting)));
    return together(apart);
  }

  public static List<Polygon> intersection(Geometry one, Geometry other) {
    return polygonsOf(OverlayNG.overlay(one, other, OverlayNG.INTERSECTION, GRID));
  }

  public static List<Polygon> difference(Geometry one, Geometry other) {
    return polygonsOf(OverlayNG.overlay(one, other, OverlayNG.DIFFERENCE, GRID));
  }

  /** Two neighbours as one polygon, with no crack between them; empty if they share no border. */
  public static Optional<Polygon> joined(Polygon one, Polygon other) {
    try {
      List<Polygon> parts =
          polygonsOf(OverlayNG.overlay(one, other, OverlayNG.UNION, new SnappingNoder(TOLERANCE)));
      return parts.size() == 1 && parts.get(0).isValid()
          ? Optional.of(parts.get(0))
          : Optional.empty();
    } catch (TopologyException inseparable) {
      return Optional.empty();
    }
  }

  /** The parts to the left of a line, then those to its right. */
  public static List<List<Polygon>> cut(Polygon polygon, Vec2 onLine, Vec2 direction) {
    Vec2 anyPoint = JtsPolygons.fromJts(polygon.getCoordinate());
    double reach = anyPoint.distanceTo(onLine) + polygon.getEnvelopeInternal().getDiameter() + 1;
    Vec2 start = onLine.minus(direction.times(reach));
    Vec2 end = onLine.plus(direction.times(reach));
    List<List<Polygon>> sides = new ArrayList<>();
    for (double sign : new double[] {1, -1}) {
      Vec2 aside = direction.turnedLeft().times(sign * reach);
      List<Vec2> halfPlane = List.of(start, end, end.plus(aside), start.plus(aside));
      sides.add(intersection(polygon, polygon(List.of(halfPlane))));
    }
    return sides;
  }

  /** Grown by a distance, or shrunk by a negative one, with corners that stay sharp. */
  public static Geometry mitred(Geometry geometry, double distance) {
    BufferParameters sharp = new BufferParameters();
    sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
    return BufferOp.bufferOp(geometry, distance, sharp);
  }

  /**
   * The turn from one direction to another in degrees, from -180 to 180; to the left is positive.
   */
  public static double turn(Vec2 from, Vec2 to) {
    return Angles.atan2(from.cross(to), from.dot(to));
  }

  /** The direction at this many degrees counter-clockwise from east. */
  public static Vec2 heading(double degrees) {
    return new Vec2(Angles.cosine(degrees), Angles.sine(degrees));
  }

  public static Vec2 turned(Vec2 direction, double degrees) {
    return direction
        .times(Angles.cosine(degrees))
        .plus(direction.turnedLeft().times(Angles.sine(degrees)));
  }

  /**
   * How far from a bend of this many degrees the sides of a strip meet, for each metre of width.
   */
  public static double mitreReach(double turn) {
    return Math.abs(Angles.sine(turn / 2) / Angles.cosine(turn / 2));
  }
}
