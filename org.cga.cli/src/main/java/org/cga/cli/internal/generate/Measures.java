package org.cga.cli.internal.generate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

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
    Measures counts = countsOf(model);
    double area = 0;
    GrowingBox box = new GrowingBox();
    for (ShapeNode leaf : model.leaves()) {
      if (!leaf.mesh().isEmpty()) {
        area += area(leaf.mesh(), leaf.scopeSize());
        box.add(leaf.mesh().positions(), leaf.transform());
      }
    }
    Optional<Bounds> bounds = box.bounds().map(inModel -> inModel.moved(model.origin()));
    return new Measures(counts.leaves, counts.faces, counts.vertices, area, bounds);
  }

  /** Stretching along one axis stretches the parts of an area vector along the other two. */
  private static double area(Mesh mesh, Vec3 size) {
    Vec3 stretch = new Vec3(size.y() * size.z(), size.x() * size.z(), size.x() * size.y());
    double area = 0;
    for (int face = 0; face < mesh.faces().size(); face++) {
      area += mesh.areaVector(mesh.faces().get(face)).times(stretch).length();
    }
    return area;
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
