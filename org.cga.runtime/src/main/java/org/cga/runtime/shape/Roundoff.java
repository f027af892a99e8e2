package org.cga.runtime.shape;

import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * Removes what rounding has added to computed values, so that rules can compare them: a wall of
 * seven metres is not 6.999999999999999 wide, and an upright one does not lean by 1e-16.
 */
public final class Roundoff {
  private static final double DECIMAL_STEPS = 1e6;
  private static final double LARGEST_ROUNDED = 1e4;

  private Roundoff() {}

  public static boolean areEqual(double one, double other) {
    return Math.abs(one - other) <= Tolerances.ROUNDING_SHARE * Math.max(1, Math.abs(one));
  }

  /** The nearest number with six decimals if only noise separates the two, else the value. */
  public static double removed(double value) {
    double rounded = Math.rint(value * DECIMAL_STEPS) / DECIMAL_STEPS;
    boolean isNoise = Math.abs(value) < LARGEST_ROUNDED && areEqual(value, rounded);
    // Adding zero turns a negative zero into a positive one.
    return (isNoise ? rounded : value) + 0.0;
  }

  public static Vec3 removed(Vec3 vector) {
    return new Vec3(removed(vector.x()), removed(vector.y()), removed(vector.z()));
  }

  /** The rotation with exact zeros and ones where its axes are parallel to the outer ones. */
  public static Rotation removed(Rotation rotation) {
    return new Rotation(
        straightened(rotation.x()), straightened(rotation.y()), straightened(rotation.z()));
  }

  private static Vec3 straightened(Vec3 axis) {
    double x = Math.abs(axis.x()) < Tolerances.ROUNDING_SHARE ? 0 : axis.x();
    double y = Math.abs(axis.y()) < Tolerances.ROUNDING_SHARE ? 0 : axis.y();
    double z = Math.abs(axis.z()) < Tolerances.ROUNDING_SHARE ? 0 : axis.z();
    return new Vec3(x, y, z).normalized();
  }

  /**
   * The Euler angles of a rotation. Of the two triples that give it, this is the one that turns
   * less about x and z, so that a level shape has its whole turn in y.
   */
  public static Vec3 eulerAngles(Rotation rotation) {
    Vec3 angles = removed(removed(rotation).eulerAngles());
    if (Math.abs(angles.x()) + Math.abs(angles.z()) <= 180) {
      return angles;
    }
    double aboutY = angles.y() < 0 ? -180 - angles.y() : 180 - angles.y();
    return removed(new Vec3(halfTurned(angles.x()), aboutY, halfTurned(angles.z())));
  }

  private static double halfTurned(double degrees) {
    return degrees > 0 ? degrees - 180 : degrees + 180;
  }
}
