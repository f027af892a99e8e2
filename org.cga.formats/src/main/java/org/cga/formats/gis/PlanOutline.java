package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** What a model or a mesh covers as seen from above. */
final class PlanOutline {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /**
   * Outlines are merged on a grid of this size, in metres, which closes the seams between faces.
   */
  private static final double GRID = 1e-4;

  private static final double FARTHEST = 1e8;

  private PlanOutline() {}

  /** Level faces in world coordinates, at the lot's lowest point. */
  static Mesh of(Model model, Predicate<ShapeNode> counts, double leastHeight) {
    Bounds lot = model.initialShape().geometry().bounds();
    double threshold = lot.max().y() - model.origin().y() + leastHeight;
    List<Geometry> pieces = new ArrayList<>();
    for (ShapeNode leaf : model.leaves().stream().filter(counts).toList()) {
      addPieces(
          leaf.mesh().transformed(leaf.transform()),
          leastHeight == 0 ? Double.NEGATIVE_INFINITY : threshold,
          pieces);
    }
    return outlineOf(pieces, model.origin().with(Axis.Y, lot.min().y()));
  }

  /** Level faces at its lowest point; or itself, if its faces make a valid multipolygon. */
  static Mesh of(Mesh mesh) {
    Vec3 origin = mesh.bounds().min();
    List<Geometry> pieces = new ArrayList<>();
    addPieces(
        mesh.withPositions(mesh.positions().stream().map(it -> it.minus(origin)).toList()),
        Double.NEGATIVE_INFINITY,
        pieces);
    boolean areApart =
        pieces.size() == mesh.faces().size()
            && FACTORY.buildGeometry(pieces) instanceof MultiPolygon parts
            && parts.isValid();
    return areApart ? mesh : outlineOf(pieces, origin);
  }

  private static void addPieces(Mesh mesh, double leastTop, List<Geometry> pieces) {
    for (Face face : mesh.faces()) {
      Bounds box = Bounds.of(mesh.positionsOf(face.outline()));
      if (box.max().y() >= leastTop
          && box.max().length() + box.min().length() < FARTHEST
          && Math.abs(mesh.areaVector(face).y()) > GRID * box.size().length()) {
        pieces.add(fromAbove(mesh, face));
      }
    }
  }

  private static Mesh outlineOf(List<Geometry> pieces, Vec3 origin) {
    MeshBuilder outline = new MeshBuilder();
    for (Polygon polygon :
        pieces.isEmpty() ? List.<Polygon>of() : Footprint.polygonsOf(merged(pieces))) {
      List<List<Vec3>> holes =
          IntStream.range(0, polygon.getNumInteriorRing())
              .mapToObj(polygon::getInteriorRingN)
              .filter(hole -> FACTORY.createPolygon(hole).getArea() > 2 * GRID * hole.getLength())
              .map(hole -> inWorld(hole, origin))
              .toList();
      outline.addPolygon(inWorld(polygon.getExteriorRing(), origin), holes);
    }
    return outline.build();
  }

  private static Geometry merged(List<Geometry> pieces) {
    return TopologyPreservingSimplifier.simplify(
        UnaryUnionNG.union(pieces, new PrecisionModel(1 / GRID)), 3 * GRID);
  }

  private static Geometry fromAbove(Mesh mesh, Face face) {
    LinearRing[] holes =
        face.holes().stream()
            .filter(hole -> hole.size() > 2)
            .map(hole -> ringOf(mesh, hole))
            .toArray(LinearRing[]::new);
    Polygon polygon = FACTORY.createPolygon(ringOf(mesh, face.outline()), holes);
    return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
  }

  private static LinearRing ringOf(Mesh mesh, List<Corner> ring) {
    return FACTORY.createLinearRing(
        IntStream.rangeClosed(0, ring.size())
            .mapToObj(index -> mesh.position(ring.get(index % ring.size())))
            .map(point -> new Coordinate(point.x(), point.z()))
            .toArray(Coordinate[]::new));
  }

  private static List<Vec3> inWorld(LinearRing ring, Vec3 origin) {
    return Stream.of(ring.getCoordinates())
        .skip(1)
        .map(point -> origin.plus(new Vec3(point.x, 0, point.y)))
        .toList();
  }
}
