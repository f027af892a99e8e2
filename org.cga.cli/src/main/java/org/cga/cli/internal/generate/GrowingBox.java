package org.cga.cli.internal.generate;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** The box round millions of points. Few of them make it grow, and the others cost no memory. */
final class GrowingBox {
  /** Null before the first point. */
  private Bounds box;

  void add(List<Vec3> points, Transform transform) {
    for (int index = 0; index < points.size(); index++) {
      Vec3 point = transform.applyToPoint(points.get(index));
      if (box == null || !holds(point)) {
        grow(point.x(), point.y(), point.z());
      }
    }
  }

  private boolean holds(Vec3 point) {
    return point.x() >= box.min().x()
        && point.y() >= box.min().y()
        && point.z() >= box.min().z()
        && point.x() <= box.max().x()
        && point.y() <= box.max().y()
        && point.z() <= box.max().z();
  }

  private void grow(double x, double y, double z) {
    Bounds point = Bounds.of(List.of(new Vec3(x, y, z)));
    box = box == null ? point : box.union(point);
  }

  /** Empty if there was no point. */
  Optional<Bounds> bounds() {
    return Optional.ofNullable(box);
  }
}
