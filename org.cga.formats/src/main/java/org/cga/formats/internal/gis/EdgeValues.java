package org.cga.formats.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** The properties of a feature that have a value for each edge, counted from its first point. */
final class EdgeValues {
  private EdgeValues() {}

  static boolean areIn(Feature feature) {
    return feature.properties().entrySet().stream()
        .anyMatch(it -> ShapeProperties.isPerEdge(it.getKey()) && it.getValue().type().isArray());
  }

  /**
   * Takes out the values of edges that had no length, and gives what is wrong with the others,
   * worded to follow "it". A single value is that of the first edge.
   */
  static Optional<String> fit(
      Map<String, Value> properties, Feature feature, Mesh mesh, UnaryOperator<Vec3> toWorld) {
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
          && values.size() != edges) {
        List<Boolean> areKept = haveLength(feature, toWorld);
        List<Value> kept =
            IntStream.range(0, areKept.size() == values.size() ? values.size() : 0)
                .filter(areKept::get)
                .mapToObj(values::element)
                .toList();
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

  private static List<Boolean> haveLength(Feature feature, UnaryOperator<Vec3> toWorld) {
    List<Boolean> edges = new ArrayList<>();
    for (Feature.Part part : feature.polygons()) {
      for (List<Vec3> ring : Footprint.facingUp(part)) {
        List<Vec3> level =
            ring.stream().map(it -> toWorld.apply(new Vec3(it.x(), it.y(), 0))).toList();
        for (int start = 0; start < level.size(); start++) {
          Vec3 edge = level.get((start + 1) % level.size()).minus(level.get(start));
          edges.add(edge.length() > Footprint.SHORTEST_EDGE);
        }
      }
    }
    return edges;
  }
}
