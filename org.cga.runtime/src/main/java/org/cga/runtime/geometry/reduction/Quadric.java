package org.cga.runtime.geometry.reduction;

import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;

/** The weighted sum of a point's squared distances to some planes. */
record Quadric(Vec3 rowX, Vec3 rowY, Vec3 rowZ, Vec3 linear, double constant) {
  static final Quadric NONE = new Quadric(Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, 0);

  static Quadric of(Plane plane, double weight) {
    Vec3 normal = plane.normal();
    Vec3 weighted = normal.times(weight);
    return new Quadric(
        weighted.times(normal.x()),
        weighted.times(normal.y()),
        weighted.times(normal.z()),
        weighted.times(-2 * plane.offset()),
        weight * plane.offset() * plane.offset());
  }

  Quadric plus(Quadric other) {
    return new Quadric(
        rowX.plus(other.rowX),
        rowY.plus(other.rowY),
        rowZ.plus(other.rowZ),
        linear.plus(other.linear),
        constant + other.constant);
  }

  double at(Vec3 point) {
    Vec3 product = new Vec3(rowX.dot(point), rowY.dot(point), rowZ.dot(point));
    return product.plus(linear).dot(point) + constant;
  }
}
