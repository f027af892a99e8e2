package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cga.runtime.derive.Derivation;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.OutlineProjection;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.ValueType;

/** The outline of the initial shape, whose edges carry attributes and may lie on a street. */
final class LotOutline implements Derivation.Shared {
  /**
   * An edge is at the back if its normal is less than 45 degrees from opposite to all of the front.
   */
  private static final double BACK = -Angles.cosine(45) - Tolerances.PARALLEL;

  /** Front edges shorter than this share of the longest have no say in where the back is. */
  private static final double SHORT_FRONT = 0.1;

  private final OutlineProjection outline;

  /** For each face edge; empty if the initial shape does not say where the streets are. */
  private final List<StreetSide> sides;

  private LotOutline(Derivation derivation) {

    Topology topology = Topology.of(derivation.root().shape().objectMesh());
    outline = new OutlineProjection(topology);
    sides =
        streetWidths(derivation)
            .map(widths -> classify(topology.faceEdges(), widths))
            .orElse(List.of());
  }

  static LotOutline of(Derivation derivation) {
    return derivation.shared(LotOutline.class, LotOutline::new);
  }

  static Optional<FloatArray> streetWidths(Derivation derivation) {
    return Optional.ofNullable(derivation.initialShape().attributes().get("streetWidth"))
        .flatMap(widths -> widths.convertTo(ValueType.FLOAT_ARRAY))
        .map(FloatArray.class::cast);
  }

  boolean knowsStreets() {
    return !sides.isEmpty();
  }

  /** The index of the face edge that geometry in object coordinates looks at. */
  OptionalInt edgeFacedBy(List<Vec3> points, Vec3 normal) {
    return outline.edgeFacedBy(points, normal);
  }

  Optional<StreetSide> sideOf(OptionalInt edge) {
    return edge.isPresent() ? Optional.of(sides.get(edge.getAsInt())) : Optional.empty();
  }

  private List<StreetSide> classify(List<FaceEdge> edges, FloatArray widths) {
    if (edges.isEmpty()) {
      return List.of();
    }
    Set<Integer> run = mainFront(edges, widths);
    Vec2 front = run.stream().map(outline::normalOf).reduce(Vec2.ZERO, Vec2::plus);
    double longest = run.stream().mapToDouble(outline::lengthOf).max().orElseThrow();
    List<Vec2> fronts =
        run.stream()
            .filter(edge -> outline.lengthOf(edge) >= SHORT_FRONT * longest)
            .map(outline::normalOf)
            .toList();
    List<StreetSide> classes = new ArrayList<>();
    for (FaceEdge edge : edges) {
      Vec2 normal = outline.normalOf(edge.index());
      if (widths.get(edge.index()) > 0) {
        classes.add(StreetSide.FRONT);
      } else if (fronts.stream().allMatch(street -> normal.dot(street) < BACK)) {
        classes.add(StreetSide.BACK);
      } else {
        classes.add(front.cross(normal) >= 0 ? StreetSide.RIGHT : StreetSide.LEFT);
      }
    }
    return classes;
  }

  /** The unbroken run of street edges that has the widest street. */
  private static Set<Integer> mainFront(List<FaceEdge> edges, FloatArray widths) {
    int widest = 0;
    for (int edge = 1; edge < edges.size(); edge++) {
      widest = widths.get(edge) > widths.get(widest) ? edge : widest;
    }
    Set<Integer> run = new LinkedHashSet<>(List.of(widest));
    for (IntUnaryOperator step :
        List.<IntUnaryOperator>of(
            edge -> edges.get(edge).next(), edge -> edges.get(edge).previous())) {
      int edge = step.applyAsInt(widest);
      while (widths.get(edge) > 0 && run.add(edge)) {
        edge = step.applyAsInt(edge);
      }
    }
    return run;
  }
}
