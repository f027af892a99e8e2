package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;

/** Makes a feature of a mesh in world coordinates. */
final class PlanFeature {
  private PlanFeature() {}

  /**
   * A shape from a map or a district keeps its faces, so that it reads back the same. The faces of
   * any other are merged, since parts may not share edges. Values for edges go with the edges.
   */
  static Feature of(
      InitialShape shape, Mesh plan, Map<String, Value> given, Optional<Georeference> place) {
    boolean isOwn = plan == shape.geometry();
    boolean isMapped = place.isPresent() || given.containsKey(ShapeProperties.START_RULE);
    Mesh mesh = isOwn && !isMapped && plan.faces().size() > 1 ? PlanOutline.of(plan) : plan;
    boolean keepsEdges = mesh == shape.geometry();
    List<Feature.Part> parts = new ArrayList<>();
    for (Face face : mesh.faces()) {
      double upward = mesh.areaVector(face).y();
      keepsEdges &= upward > 0;
      if (upward != 0 || isMapped) {
        parts.add(
            new Feature.Part(
                face.rings().stream()
                    .map(
                        ring ->
                            closed(
                                stored(mesh.positionsOf(ring), place),
                                upward < 0 && !(isOwn && isMapped)))
                    .toList()));
      }
    }
    Map<String, Value> properties = new LinkedHashMap<>(given);
    if (!keepsEdges) {
      properties
          .entrySet()
          .removeIf(it -> ShapeProperties.isPerEdge(it.getKey()) && it.getValue().type().isArray());
    } else if (isMapped) {
      properties.putAll(TexturedFaces.propertiesOf(mesh));
    }
    boolean isPoint = mesh.faces().isEmpty() && mesh.loosePoints().size() == 1;
    return Feature.of(
            parts,
            List.of(),
            isPoint ? stored(mesh.positionsOf(mesh.loosePoints()), place) : List.of())
        .withProperties(properties);
  }

  /** Every face as it lies in space, anticlockwise from its front. */
  static Feature ofBody(Mesh body, Map<String, Value> given, Optional<Georeference> place) {
    List<Feature.Part> faces =
        body.faces().stream()
            .map(face -> closed(stored(body.positionsOf(face.outline()), place), false))
            .map(ring -> new Feature.Part(List.of(ring)))
            .toList();
    Map<String, Value> properties = new LinkedHashMap<>(given);
    properties.keySet().removeIf(ShapeProperties::isPerEdge);
    return Feature.of(faces, List.of(), List.of()).withProperties(properties);
  }

  private static List<Vec3> stored(List<Vec3> world, Optional<Georeference> place) {
    return place
        .map(it -> it.ringToSource(world))
        .orElseGet(() -> world.stream().map(it -> new Vec3(it.x(), 0 - it.z(), it.y())).toList());
  }

  private static List<Vec3> closed(List<Vec3> ring, boolean turnsOver) {
    List<Vec3> closed = new ArrayList<>(ring);
    closed.add(ring.get(0));
    if (turnsOver) {
      Collections.reverse(closed);
    }
    return closed;
  }
}
