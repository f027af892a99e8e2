package org.cga.runtime.encode;

import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * How a leaf's mesh gets into the model.
 *
 * @param forPoints the leaf's transform, which may flatten or mirror
 * @param unflattened the same with a unit axis in place of one that has no length
 */
record LeafTransform(Transform forPoints, Transform unflattened) {
  private static final double GREATEST_SIZE = 1e9;

  static LeafTransform of(Transform transform) {
    Vec3 x = orPerpendicular(transform.x(), transform.y(), transform.z());
    Vec3 y = orPerpendicular(transform.y(), transform.z(), transform.x());
    Vec3 z = orPerpendicular(transform.z(), transform.x(), transform.y());
    return new LeafTransform(transform, new Transform(x, y, z, transform.origin()));
  }

  private static Vec3 orPerpendicular(Vec3 axis, Vec3 next, Vec3 afterNext) {
    return axis.dot(axis) > 0 ? axis : next.cross(afterNext).normalized();
  }

  Vec3 size() {
    return new Vec3(unflattened.x().length(), unflattened.y().length(), unflattened.z().length());
  }

  Frame frame() {
    return new Frame(unflattened.origin(), Rotation.withZ(unflattened.z(), unflattened.x()));
  }

  /**
   * Whether {@link #size} and {@link #frame} place the mesh just as the transform does. Mirroring
   * is ruled out, since viewers disagree on which side of a mirrored face is its front.
   */
  boolean isStretchAndTurnOf(Mesh mesh) {
    Vec3 size = size();
    for (Axis axis : Axis.values()) {
      boolean flattens = forPoints.applyToDirection(axis.unit()).length() == 0;
      if (!(size.get(axis) >= Tolerances.SHORTEST_SIDE && size.get(axis) <= GREATEST_SIZE)
          || (flattens && mesh.positions().stream().anyMatch(point -> point.get(axis) != 0))) {
        return false;
      }
    }
    double boxVolume = size.x() * size.y() * size.z();
    return unflattened.determinant() > boxVolume * (1 - Tolerances.TIE_SHARE)
        && unflattened.origin().length() <= GREATEST_SIZE;
  }
}
