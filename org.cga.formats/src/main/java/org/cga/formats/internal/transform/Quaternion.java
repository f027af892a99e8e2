package org.cga.formats.internal.transform;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;

/** A rotation as the axis times the sine of half the angle, and its cosine. */
public record Quaternion(double x, double y, double z, double w) {
  /** The counter-clockwise rotation about an axis. */
  public static Quaternion about(Vec3 axis, double degrees) {
    Vec3 part = axis.normalized().times(Angles.sine(degrees / 2));
    return new Quaternion(part.x(), part.y(), part.z(), Angles.cosine(degrees / 2));
  }

  public static Quaternion of(Rotation rotation) {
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

  /** A unit vector, even where there is no rotation. */
  public Vec3 axis() {
    Vec3 part = new Vec3(x, y, z);
    return part.length() == 0 ? Vec3.UNIT_Y : part.normalized();
  }

  public double radians() {
    return 2 * StrictMath.atan2(new Vec3(x, y, z).length(), w);
  }

  public Rotation toRotation() {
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
