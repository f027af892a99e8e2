package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Makes a mesh of a feature's polygons: valid, facing up, and in an order that owes nothing to how
 * a format stores them. In between, JTS has them as easting, northing and height in metres.
 */
final class Footprint {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Neighbouring points that are closer are one, in metres. */
  private static final double SHORTEST_EDGE = 1e-5;

  /** A part or hole that is thinner has no area, in metres. */
  private static final double THINNEST = 1e-4;

  /** No coordinate on earth is larger, in metres. */
  private static final double FARTHEST = 1e9;

  sealed interface Outcome {}

  record Usable(Mesh mesh, boolean isRepaired) implements Outcome {}

  /** There is nothing to build on. The reason is worded to follow "it". */
  record Nothing(String reason) implements Outcome {}

  /** There is something to build on, but it cannot be made. The defect follows "it". */
  record Hopeless(String defect) implements Outcome {}

  static final Outcome NOWHERE =
      new Hopeless("has a point that lies nowhere in its coordinate system");

  private final boolean keepsFirstPoints;
  private final List<Feature.Part> upright = new ArrayList<>();
  private boolean isRepaired;

  private Footprint(boolean keepsFirstPoints) {
    this.keepsFirstPoints = keepsFirstPoints;
  }

  static Outcome of(Feature feature, UnaryOperator<Vec3> toWorld, boolean keepsFirstPoints) {
    double usualHeight =
        feature.corners().stream()
            .mapToDouble(Vec3::z)
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    UnaryOperator<Vec3> place =
        point ->
            toWorld.apply(Double.isFinite(point.z()) ? point : point.with(Axis.Z, usualHeight));
    Footprint footprint = new Footprint(keepsFirstPoints);
    List<Polygon> polygons = new ArrayList<>();
    List<Feature.Part> asStored = new ArrayList<>();
    for (Feature.Part part : feature.polygons()) {
      List<List<Vec3>> rings =
          part.rings().stream().map(ring -> ring.stream().map(place).toList()).toList();
      if (!rings.stream().flatMap(List::stream).allMatch(point -> point.length() < FARTHEST)) {
        return NOWHERE;
      }
      Feature.Part face = new Feature.Part(rings.stream().map(Footprint::opened).toList());
      asStored.add(face);
      if (isUpright(rings)) {
        footprint.upright.add(face);
      } else {
        footprint.polygonOf(rings).ifPresent(polygons::add);
      }
    }
    Optional<Mesh> body = footprint.upright.isEmpty() ? Optional.empty() : Polyhedron.of(asStored);
    if (body.isEmpty() && !footprint.upright.isEmpty() && hasStoreys(polygons)) {
      body = Optional.of(Polyhedron.asStored(asStored));
    }
    if (body.isPresent()) {
      return new Usable(body.get(), false);
    }
    return footprint.mend(
        polygons, toWorld.apply(feature.corners().get(0).with(Axis.Z, usualHeight)).y());
  }

  /** A shape of one vertex, which looks up. */
  static Outcome ofPoint(Vec3 stored, UnaryOperator<Vec3> toWorld) {
    Vec3 position = toWorld.apply(Double.isFinite(stored.z()) ? stored : stored.with(Axis.Z, 0));
    MeshBuilder mesh = new MeshBuilder();
    if (!(position.length() < FARTHEST)) {
      return NOWHERE;
    }
    mesh.addLoosePoint(Corner.at(mesh.addVertex(position)).withNormal(Vec3.UNIT_Y));
    return new Usable(mesh.build(), false);
  }

  /**
   * The stored rings without their closing points, from their first: the outline counter-clockwise,
   * and holes clockwise.
   */
  static List<List<Vec3>> facingUp(Feature.Part part) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Vec3> stored : part.rings()) {
      List<Vec3> ring = new ArrayList<>(opened(stored));
      double turn = 0;
      for (int index = 2; index < ring.size(); index++) {
        turn +=
            ring.get(index - 1).minus(ring.get(0)).cross(ring.get(index).minus(ring.get(0))).z();
      }
      if (rings.isEmpty() ? turn < 0 : turn > 0) {
        Collections.reverse(ring.subList(1, ring.size()));
      }
      rings.add(ring);
    }
    return rings;
  }

  private static List<Vec3> opened(List<Vec3> ring) {
    return ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1))
        ? ring.subList(0, ring.size() - 1)
        : ring;
  }

  /** Whether it is a wall, which has an area although it covers no ground. */
  private static boolean isUpright(List<List<Vec3>> rings) {
    if (rings.isEmpty() || rings.stream().anyMatch(ring -> opened(ring).size() < 3)) {
      return false;
    }
    Bounds box = Bounds.of(rings.get(0));
    if (box.size().y() <= THINNEST) {
      return false;
    }
    Mesh face = Mesh.polygon(opened(rings.get(0)));
    Vec3 area = face.areaVector(face.faces().get(0));
    return Math.abs(area.y()) <= THINNEST * box.size().length()
        && area.length() > 10 * THINNEST * box.size().length();
  }

  private Optional<Polygon> polygonOf(List<List<Vec3>> rings) {
    List<Optional<LinearRing>> closed = rings.stream().map(Footprint::closed).toList();
    isRepaired |= closed.stream().anyMatch(Optional::isEmpty);
    LinearRing[] holes =
        closed.stream().skip(1).flatMap(Optional::stream).toArray(LinearRing[]::new);
    return closed.stream()
        .limit(1)
        .flatMap(Optional::stream)
        .findFirst()
        .map(outline -> FACTORY.createPolygon(outline, holes));
  }

  private static Optional<LinearRing> closed(List<Vec3> ring) {
    CoordinateList points = new CoordinateList();
    for (Vec3 point : ring) {
      Coordinate next = new Coordinate(point.x() + 0.0, 0 - point.z(), point.y());
      if (points.isEmpty() || next.distance(points.get(points.size() - 1)) > SHORTEST_EDGE) {
        points.add(next);
      }
    }
    while (points.size() > 1
        && points.get(0).distance(points.get(points.size() - 1)) <= SHORTEST_EDGE) {
      points.remove(points.size() - 1);
    }
    if (points.size() < 3) {
      return Optional.empty();
    }
    points.closeRing();
    return Optional.of(FACTORY.createLinearRing(points.toCoordinateArray()));
  }

  /**
   * Whether some faces lie above others, as a roof does above a floor: those must not be merged.
   */
  private static boolean hasStoreys(List<Polygon> polygons) {
    Comparator<Polygon> byHeight = Comparator.comparingDouble(it -> it.getCoordinate().getZ());
    return polygons.size() > 1
        && byHeight.compare(
                Collections.min(polygons, byHeight), Collections.max(polygons, byHeight))
            < 0;
  }

  /** Points that a repair adds have the usual height. */
  private Outcome mend(List<Polygon> polygons, double usualHeight) {
    List<Feature.Part> parts = new ArrayList<>();
    try {
      for (Polygon polygon : withoutOverlaps(polygons.stream().flatMap(this::valid).toList())) {
        if (hasWidth(polygon.getExteriorRing())) {
          parts.add(partOf(polygon, usualHeight));
        }
      }
    } catch (TopologyException failure) {
      return new Hopeless("crosses itself beyond repair");
    }
    if (parts.isEmpty() && upright.isEmpty()) {
      return new Nothing("has no area");
    }
    List<Feature.Part> faces = new ArrayList<>(keepsFirstPoints ? parts : RingOrder.ofParts(parts));
    faces.addAll(upright);
    MeshBuilder mesh = new MeshBuilder();
    for (Feature.Part part : faces) {
      mesh.addPolygon(part.rings().get(0), part.rings().subList(1, part.rings().size()));
    }
    return new Usable(mesh.build(), isRepaired);
  }

  private Stream<Polygon> valid(Polygon polygon) {
    if (polygon.isValid()) {
      return Stream.of(polygon);
    }
    isRepaired = true;
    return polygonsOf(GeometryFixer.fix(polygon)).stream()
        .map(part -> startingAt(part, polygon.getCoordinate()));
  }

  /** A repair starts the outline anywhere. This puts the first point back, if it is still there. */
  private static Polygon startingAt(Polygon polygon, Coordinate first) {
    Coordinate[] outline = polygon.getExteriorRing().getCoordinates().clone();
    CoordinateArrays.scroll(outline, Math.max(0, CoordinateArrays.indexOf(first, outline)), true);
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
    Arrays.setAll(holes, polygon::getInteriorRingN);
    return FACTORY.createPolygon(FACTORY.createLinearRing(outline), holes);
  }

  /** Merges the polygons of one level if they cover ground twice. Any others stay apart. */
  private List<Polygon> withoutOverlaps(List<Polygon> polygons) {
    Map<Double, List<Polygon>> levels = new LinkedHashMap<>();
    for (Polygon polygon : polygons) {
      DoubleSummaryStatistics heights =
          Stream.of(polygon.getCoordinates())
              .mapToDouble(Coordinate::getZ)
              .filter(Double::isFinite)
              .summaryStatistics();
      if (heights.getMin() == heights.getMax()) {
        levels.computeIfAbsent(heights.getMin() + 0.0, level -> new ArrayList<>()).add(polygon);
      }
    }
    List<Polygon> result = new ArrayList<>(polygons);
    for (List<Polygon> level : levels.values()) {
      Geometry union =
          level.size() > 1 ? OverlayNGRobust.union(new ArrayList<Geometry>(level)) : level.get(0);
      double twice = level.stream().mapToDouble(Polygon::getArea).sum() - union.getArea();
      if (twice > THINNEST * union.getLength()) {
        isRepaired = true;
        result.removeAll(new HashSet<>(level));
        result.addAll(polygonsOf(union));
      }
    }
    return result;
  }

  static List<Polygon> polygonsOf(Geometry geometry) {
    List<Polygon> polygons = new ArrayList<>();
    geometry.apply(new PolygonExtracter(polygons));
    polygons.removeIf(Polygon::isEmpty);
    return polygons;
  }

  private boolean hasWidth(LinearRing ring) {
    boolean hasWidth = 2 * FACTORY.createPolygon(ring).getArea() > THINNEST * ring.getLength();
    isRepaired |= !hasWidth;
    return hasWidth;
  }

  private Feature.Part partOf(Polygon polygon, double usualHeight) {
    List<List<Vec3>> rings =
        new ArrayList<>(List.of(inWorld(polygon.getExteriorRing(), true, usualHeight)));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      if (hasWidth(polygon.getInteriorRingN(hole))) {
        rings.add(inWorld(polygon.getInteriorRingN(hole), false, usualHeight));
      }
    }
    return new Feature.Part(rings);
  }

  /** Turning a closed ring round keeps its first point. */
  private static List<Vec3> inWorld(LinearRing ring, boolean counterClockwise, double usualHeight) {
    boolean isRight = Orientation.isCCW(ring.getCoordinateSequence()) == counterClockwise;
    return Stream.of((isRight ? ring : ring.reverse()).getCoordinates())
        .limit(ring.getNumPoints() - 1L)
        .map(
            point ->
                new Vec3(
                    point.x, Double.isNaN(point.getZ()) ? usualHeight : point.getZ(), 0 - point.y))
        .toList();
  }
}
