package org.cga.formats.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;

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

  /** The defect is worded to follow "it". */
  record Hopeless(String defect) implements Outcome {}

  private final boolean keepsFirstPoints;
  private boolean isRepaired;

  private Footprint(boolean keepsFirstPoints) {
    this.keepsFirstPoints = keepsFirstPoints;
  }

  static Outcome of(Feature feature, UnaryOperator<Vec3> toWorld, boolean keepsFirstPoints) {
    if (feature.defect().isPresent()) {
      return new Hopeless(feature.defect().get());
    }
    if (feature.points().isEmpty()) {
      return new Hopeless("has no geometry");
    }
    double usualHeight =
        feature.points().stream().mapToDouble(Vec3::z).filter(Double::isFinite).average().orElse(0);
    UnaryOperator<Vec3> place =
        point ->
            toWorld.apply(Double.isFinite(point.z()) ? point : point.with(Axis.Z, usualHeight));
    Footprint footprint = new Footprint(keepsFirstPoints);
    List<Polygon> polygons = new ArrayList<>();
    for (Feature.Part part : feature.polygons()) {
      List<List<Vec3>> rings =
          part.rings().stream().map(ring -> ring.stream().map(place).toList()).toList();
      if (!rings.stream().flatMap(List::stream).allMatch(point -> point.length() < FARTHEST)) {
        return new Hopeless("has a point that lies nowhere in its coordinate system");
      }
      footprint.polygonOf(rings).ifPresent(polygons::add);
    }
    return polygons.isEmpty()
        ? new Hopeless("has an outline of fewer than three points")
        : footprint.mend(
            polygons, toWorld.apply(feature.points().get(0).with(Axis.Z, usualHeight)).y());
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

  /** Points that a repair adds have the usual height. */
  private Outcome mend(List<Polygon> polygons, double usualHeight) {
    Geometry geometry = FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
    if (!geometry.isValid()) {
      isRepaired = true;
      try {
        geometry = GeometryFixer.fix(geometry);
      } catch (TopologyException failure) {
        return new Hopeless("crosses itself beyond repair");
      }
    }
    List<Feature.Part> parts = new ArrayList<>();
    for (Polygon polygon : polygonsOf(geometry)) {
      if (hasWidth(polygon.getExteriorRing())) {
        parts.add(partOf(polygon, usualHeight));
      }
    }
    if (parts.isEmpty()) {
      return new Hopeless("has no area");
    }
    MeshBuilder mesh = new MeshBuilder();
    for (Feature.Part part : keepsFirstPoints ? parts : RingOrder.ofParts(parts)) {
      mesh.addPolygon(part.rings().get(0), part.rings().subList(1, part.rings().size()));
    }
    return new Usable(mesh.build(), isRepaired);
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
