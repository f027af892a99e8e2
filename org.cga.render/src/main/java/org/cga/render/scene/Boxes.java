package org.cga.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Helpers for axis-aligned boxes. */
public final class Boxes {
  private Boxes() {}

  /**
   * The eight corners. Bits 0, 1 and 2 of a corner's index tell whether its x, y and z are high.
   */
  public static List<Vec3> corners(Bounds box) {
    List<Vec3> corners = new ArrayList<>(8);
    for (int index = 0; index < 8; index++) {
      corners.add(
          new Vec3(
              ((index & 1) == 0 ? box.min() : box.max()).x(),
              ((index & 2) == 0 ? box.min() : box.max()).y(),
              ((index & 4) == 0 ? box.min() : box.max()).z()));
    }
    return corners;
  }

  public static Optional<Bounds> union(Optional<Bounds> first, Optional<Bounds> second) {
    return first.isEmpty() || second.isEmpty()
        ? first.or(() -> second)
        : Optional.of(first.get().union(second.get()));
  }

  /** The box round a transformed box. */
  static Bounds transformed(Bounds box, Transform transform) {
    Vec3 middle = transform.applyToPoint(box.center());
    Vec3 half = box.size().times(0.5);
    Vec3 reach =
        absolute(transform.x().times(half.x()))
            .plus(absolute(transform.y().times(half.y())))
            .plus(absolute(transform.z().times(half.z())));
    return new Bounds(middle.minus(reach), middle.plus(reach));
  }

  private static Vec3 absolute(Vec3 vector) {
    return new Vec3(Math.abs(vector.x()), Math.abs(vector.y()), Math.abs(vector.z()));
  }
}
