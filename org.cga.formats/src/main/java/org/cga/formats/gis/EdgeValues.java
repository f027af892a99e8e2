package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** The properties of a feature that have a value for each edge, counted from its first point. */
final class EdgeValues {
  /** In metres. */
  private static final double ON_EDGE = 1e-3;

  private EdgeValues() {}

  static boolean areIn(Feature feature) {
    return feature.properties().entrySet().stream()
        .anyMatch(it -> ShapeProperties.isPerEdge(it.getKey()) && it.getValue().type().isArray());
  }

  /**
   * Keeps the values on their edges where mending has changed those, and gives what is wrong,
   * worded to follow "it". A single value is that of the first edge.
   */
  static Optional<String> fit(
      Map<String, Value> properties,
      Feature feature,
      Footprint.Usable footprint,
      UnaryOperator<Vec3> toWorld) {
    Mesh mesh = footprint.mesh();
    int edges = mesh.faces().stream().mapToInt(face -> face.corners().size()).sum();
    for (Map.Entry<String, Value> property : properties.entrySet()) {
      if (!ShapeProperties.isPerEdge(property.getKey())) {
        continue;
      }
      if (property.getValue() instanceof StringValue text && text.value().matches("(?s)[(\\[].*")) {
        return Optional.of("has a list '" + property.getKey() + "' that is cut short or damaged");
      }
      if (property.getValue() instanceof ArrayValue values
          && values.size() > 1
          && (values.size() != edges || footprint.isRepaired())) {
        List<Segment> stored = storedEdges(feature, toWorld);
        List<Value> kept =
            stored.size() != values.size()
                ? values.elements()
                : origins(mesh, stored)
                    .map(found -> found.stream().map(values::element).toList())
                    .orElse(List.of());
        if (kept.isEmpty()) {
          return Optional.of(
              "crosses itself, so the values in '" + property.getKey() + "' have lost their edges");
        }
        if (kept.size() != edges) {
          return Optional.of(
              "has "
                  + edges
                  + " edges, but "
                  + values.size()
                  + " values in '"
                  + property.getKey()
                  + "'; give each edge its value, counter-clockwise from the first point");
        }
        property.setValue(ArrayValue.of(values.type().elementType(), kept));
      }
    }
    return Optional.empty();
  }

  /** The edges of the feature as it is stored, in plan. */
  private static List<Segment> storedEdges(Feature feature, UnaryOperator<Vec3> toWorld) {
    return feature.polygons().stream()
        .flatMap(part -> Footprint.facingUp(part).stream())
        .map(ring -> ring.stream().map(it -> toWorld.apply(it.with(Axis.Z, 0))).toList())
        .flatMap(EdgeValues::inPlan)
        .toList();
  }

  private static Stream<Segment> inPlan(List<Vec3> ring) {
    return Segment.ofRing(ring.stream().map(it -> new Vec2(it.x(), it.z())).toList()).stream();
  }

  /** For each edge of the mesh, the stored one that it runs along; empty if one has none. */
  private static Optional<List<Integer>> origins(Mesh mesh, List<Segment> stored) {
    List<Segment> edges =
        mesh.faces().stream()
            .flatMap(face -> face.rings().stream())
            .flatMap(ring -> inPlan(mesh.positionsOf(ring)))
            .toList();
    List<Integer> origins = new ArrayList<>();
    for (Segment edge : edges) {
      int next = origins.isEmpty() ? 0 : origins.get(origins.size() - 1) + 1;
      OptionalInt origin =
          IntStream.range(next, next + stored.size())
              .map(index -> index % stored.size())
              .filter(index -> runsAlong(edge, stored.get(index)))
              .findFirst();
      if (origin.isEmpty()) {
        return Optional.empty();
      }
      origins.add(origin.getAsInt());
    }
    return Optional.of(origins);
  }

  private static boolean runsAlong(Segment edge, Segment stored) {
    return edge.end().minus(edge.start()).dot(stored.end().minus(stored.start())) > 0
        && stored.distanceTo(edge.start()) < ON_EDGE
        && stored.distanceTo(edge.end()) < ON_EDGE;
  }
}
