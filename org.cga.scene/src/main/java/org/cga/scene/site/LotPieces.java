package org.cga.scene.site;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.locationtech.jts.geom.Polygon;

/** Makes a lot of a part of another. */
final class LotPieces {
  private static final String STREET_WIDTH = "streetWidth";

  private LotPieces() {}

  static boolean isPerEdge(String attribute) {
    return attribute.equals(STREET_WIDTH) || attribute.startsWith("/edgeattr/");
  }

  /**
   * The part in the lot's plane, with its properties. Edges that lie on the lot's keep their
   * values, and new ones have none. The first edge is the one that comes first on the lot.
   *
   * @param suffix follows the lot's name, and varies its seed. It keeps the lot's id.
   */
  static InitialShape of(InitialShape lot, Polygon part, String suffix) {
    Mesh mesh = lot.geometry();
    Face face = mesh.faces().get(0);
    Vec3 normal = mesh.normal(face);
    List<Edge> edges = Edge.ofRings(Shapes2d.planOf(mesh, face));
    List<List<Vec2>> rings = new ArrayList<>();
    for (List<Vec2> ring : Shapes2d.ringsOf(part)) {
      rings.add(new ArrayList<>(ring));
      if (normal.y() < 0) {
        Collections.reverse(rings.get(rings.size() - 1));
      }
    }
    List<Integer> outline = originsOf(Edge.around(rings.get(0)), edges);
    Collections.rotate(rings.get(0), -outline.indexOf(Collections.min(outline)));
    List<Integer> origins = originsOf(Edge.ofRings(rings), edges);

    Vec3 anchor = mesh.position(face.outline().get(0));
    List<List<Vec3>> raised =
        rings.stream()
            .map(ring -> ring.stream().map(point -> inPlane(point, anchor, normal)).toList())
            .toList();
    InitialShape.Builder piece =
        lot.toBuilder()
            .name(lot.name() + suffix)
            .seed(31 * lot.seed() + suffix.hashCode())
            .geometry(Mesh.polygon(raised.get(0), raised.subList(1, raised.size())));

    lot.attributes()
        .forEach(
            (name, value) -> {
              if (isPerEdge(name) && value instanceof ArrayValue values) {
                piece.attribute(name, taken(values, origins));
              }
            });
    return piece.build();
  }

  /** For each edge, the index of the lot's edge that it lies on, or one past the last. */
  private static List<Integer> originsOf(List<Edge> edges, List<Edge> ofLot) {
    return edges.stream()
        .map(
            edge ->
                IntStream.range(0, ofLot.size())
                    .filter(index -> liesOn(edge, ofLot.get(index)))
                    .findFirst()
                    .orElse(ofLot.size()))
        .toList();
  }

  private static boolean liesOn(Edge edge, Edge other) {
    return Math.max(other.distanceTo(edge.start()), other.distanceTo(edge.end()))
        < 10 * Shapes2d.TOLERANCE;
  }

  private static Vec3 inPlane(Vec2 point, Vec3 anchor, Vec3 normal) {
    Vec3 level = new Vec3(point.x(), anchor.y(), -point.y());
    return level.with(Axis.Y, anchor.y() - level.minus(anchor).dot(normal) / normal.y());
  }

  private static ArrayValue taken(ArrayValue values, List<Integer> origins) {
    return ArrayValue.of(
        values.type().elementType(),
        origins.stream()
            .map(
                index ->
                    index < values.size() ? values.element(index) : values.type().blankElement())
            .toList());
  }
}
