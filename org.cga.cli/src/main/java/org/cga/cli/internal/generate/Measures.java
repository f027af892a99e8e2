package org.cga.cli.internal.generate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;

/**
 * The size of models, in polygons as the rules left them: not triangulated, merged or instanced.
 */
public record Measures(
    long leaves, long faces, long vertices, double area, Optional<Bounds> bounds) {
  public static final Measures NONE = new Measures(0, 0, 0, 0, Optional.empty());

  /** The counts alone, which take no geometry to find. */
  static Measures countsOf(Model model) {
    long faces = 0;
    long vertices = 0;
    for (ShapeNode leaf : model.leaves()) {
      faces += leaf.mesh().faces().size();
      vertices += leaf.mesh().positions().size();
    }
    return new Measures(model.leaves().size(), faces, vertices, 0, Optional.empty());
  }

  /** The counts, the area and the bounds in world coordinates. */
  public static Measures of(Model model) {
    Measures total = countsOf(model);
    for (ShapeNode leaf : model.leaves()) {
      if (!leaf.mesh().isEmpty()) {
        Transform transform = leaf.transform();
        Mesh placed =
            leaf.mesh()
                .withPositions(
                    leaf.mesh().positions().stream().map(transform::applyToPoint).toList());
        total =
            total.plus(
                new Measures(
                    0, 0, 0, placed.area(), Optional.of(placed.bounds().moved(model.origin()))));
      }
    }
    return total;
  }

  public Measures plus(Measures other) {
    Optional<Bounds> union =
        bounds.map(own -> other.bounds.map(own::union).orElse(own)).or(other::bounds);
    return new Measures(
        leaves + other.leaves,
        faces + other.faces,
        vertices + other.vertices,
        area + other.area,
        union);
  }

  /** The least x, y and z, then the greatest; nothing if there is no geometry. */
  public List<Double> corners() {
    return bounds.stream()
        .flatMap(box -> Stream.of(box.min(), box.max()))
        .flatMap(corner -> Stream.of(corner.x(), corner.y(), corner.z()))
        .toList();
  }
}
