package org.cga.scene.live;

import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.extrusion.Extrusion;
import org.cga.runtime.geometry.extrusion.VertexOffsets;
import org.cga.scene.SceneShape;

/** What stands for a model that has too many leaves to keep. */
final class PlainBlock {
  /** A lower model is shown as its ground. */
  private static final double LEAST_HEIGHT = 1;

  private PlainBlock() {}

  /** The initial shape, raised to the top of its model. A district's streets stay flat. */
  static InitialShape of(Model model) {
    InitialShape shape = model.initialShape();
    Mesh ground = shape.geometry();
    if (ground.isEmpty() || SceneShape.isStreet(shape)) {
      return shape;
    }
    double top = model.leaves().stream().mapToDouble(PlainBlock::topOf).max().orElse(Double.NaN);
    double height = model.origin().y() + top - ground.bounds().max().y();
    return Double.isFinite(height) && height >= LEAST_HEIGHT
        ? shape.toBuilder()
            .geometry(Extrusion.of(ground, VertexOffsets.by(new Vec3(0, height, 0))))
            .build()
        : shape;
  }

  /** A leaf's mesh fills the unit box, so its highest corner is found without the mesh. */
  private static double topOf(ShapeNode leaf) {
    Transform place = leaf.transform();
    double base = place.applyToPoint(Vec3.ZERO).y();
    return base
        + Stream.of(Axis.values())
            .mapToDouble(
                axis -> Math.max(0, place.applyToPoint(Vec3.ZERO.with(axis, 1)).y() - base))
            .sum();
  }
}
