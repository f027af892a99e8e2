package org.cga.formats.internal.gltf;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;

/** A rotation as glTF gives it: the axis times the sine of half the angle, and its cosine. */
record Quaternion(double x, double y, double z, double w) {
  static Quaternion of(Rotation rotation) {
    Vec3 toX = rotation.x();
    Vec3 toY = rotation.y();
    Vec3 toZ = rotation.z();
    // Each row is the quaternion times four times one of its components.
    double xy = toX.y() + toY.x();
    double xz = toZ.x() + toX.z();
    double yz = toY.z() + toZ.y();
    double xw = toY.z() - toZ.y();
    double yw = toZ.x() - toX.z();
    double zw = toX.y() - toY.x();
    List<Quaternion> multiples =
        List.of(
            new Quaternion(xw, yw, zw, 1 + toX.x() + toY.y() + toZ.z()),
            new Quaternion(1 + toX.x() - toY.y() - toZ.z(), xy, xz, xw),
            new Quaternion(xy, 1 - toX.x() + toY.y() - toZ.z(), yz, yw),
            new Quaternion(xz, yz, 1 - toX.x() - toY.y() + toZ.z(), zw));
    return Collections.max(multiples, Comparator.comparingDouble(Quaternion::length)).normalized();
  }

  Rotation toRotation() {
    Quaternion unit = normalized();
    return new Rotation(unit.turn(Vec3.UNIT_X), unit.turn(Vec3.UNIT_Y), unit.turn(Vec3.UNIT_Z));
  }

  private Vec3 turn(Vec3 vector) {
    Vec3 axis = new Vec3(x, y, z);
    Vec3 sideways = axis.cross(vector).times(2);
    return vector.plus(sideways.times(w)).plus(axis.cross(sideways));
  }

  private double length() {
    return Math.sqrt(x * x + y * y + z * z + w * w);
  }

  private Quaternion normalized() {
    double length = length();
    return length == 0 ? this : new Quaternion(x / length, y / length, z / length, w / length);
  }
}
