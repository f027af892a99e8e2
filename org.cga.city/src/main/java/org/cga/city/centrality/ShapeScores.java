package org.cga.city.centrality;

import java.util.List;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;

/**
 * Gives a shape the scores of its street as properties. A lot's street is the one at its first
 * edge; without a street edge, the nearest. A crossing gets the greatest scores of those that meet
 * there.
 */
public final class ShapeScores {
  /** Streets meet in a crossing if they come about as near its middle, in metres. */
  private static final double SLACK = 2;

  private ShapeScores() {}

  /** A property that the shape has already stays its own. */
  public static InitialShape onto(InitialShape shape, Centralities network) {
    Mesh mesh = shape.geometry();
    if (network.streets().isEmpty()
        || mesh.faces().isEmpty()
        || !mesh.positions().stream().allMatch(Vec3::isFinite)) {
      return shape;
    }
    List<Centrality> streets = streetsOf(shape, network);
    InitialShape.Builder scored = shape.toBuilder();
    for (Measure measure : Measure.values()) {
      if (!shape.attributes().containsKey(measure.attribute())) {
        double score = streets.stream().mapToDouble(it -> it.score(measure)).max().orElseThrow();
        scored.attribute(measure.attribute(), Value.of(score));
      }
    }
    return scored.build();
  }

  private static List<Centrality> streetsOf(InitialShape shape, Centralities network) {
    Mesh mesh = shape.geometry();
    if (shape.attributes().containsKey("valency")) {
      return network.around(placeOf(mesh.bounds().center()), SLACK);
    }
    List<Vec3> points = mesh.positions();
    if (shape.attributes().get("streetWidth") instanceof FloatArray widths
        && widths.size() > 0
        && widths.get(0) > 0) {
      List<Vec3> outline = mesh.positionsOf(mesh.faces().get(0).outline());
      points = List.of(outline.get(0).towards(outline.get(1), 0.5), outline.get(0), outline.get(1));
    }
    return List.of(network.nearestTo(points.stream().map(ShapeScores::placeOf).toList()));
  }

  private static Vec2 placeOf(Vec3 world) {
    return new Vec2(world.x(), -world.z());
  }
}
