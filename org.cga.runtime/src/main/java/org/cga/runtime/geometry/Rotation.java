package org.cga.runtime.geometry;

/** A rotation, given by where it takes the three axes. They are orthonormal and right-handed. */
public record Rotation(Vec3 x, Vec3 y, Vec3 z) {
  public static final Rotation NONE = new Rotation(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);

  /** The rotation about x, then y, then z of the fixed axes, in degrees. */
  public static Rotation ofEulerAngles(Vec3 degrees) {
    return about(Axis.X, degrees.x())
        .then(about(Axis.Y, degrees.y()))
        .then(about(Axis.Z, degrees.z()));
  }

  /** The counter-clockwise rotation about an axis. Quarter turns are exact. */
  public static Rotation about(Axis axis, double degrees) {
    double sine = Angles.sine(degrees);
    double cosine = Angles.cosine(degrees);
    return switch (axis) {
      case X -> new Rotation(Vec3.UNIT_X, new Vec3(0, cosine, sine), new Vec3(0, -sine, cosine));
      case Y -> new Rotation(new Vec3(cosine, 0, -sine), Vec3.UNIT_Y, new Vec3(sine, 0, cosine));
      case Z -> new Rotation(new Vec3(cosine, sine, 0), new Vec3(-sine, cosine, 0), Vec3.UNIT_Z);
    };
  }

  /**
   * The rotation whose z axis points along {@code z} and whose x axis is as near to {@code
   * towardsX} as that allows. Directions that are zero or parallel are replaced by valid ones.
   */
  public static Rotation withZ(Vec3 z, Vec3 towardsX) {
    Vec3 unitZ = z.length() > 0 ? z.normalized() : towardsX.normalized().anyPerpendicular();
    Vec3 across = towardsX.normalized().perpendicularPart(unitZ);
    Vec3 unitX =
        across.length() > Tolerances.PARALLEL ? across.normalized() : unitZ.anyPerpendicular();
    return new Rotation(unitX, unitZ.cross(unitX), unitZ);
  }

  /** As {@link #withZ}, for a given y axis. */
  public static Rotation withY(Vec3 y, Vec3 towardsX) {
    Rotation upright = withZ(y, towardsX);
    return new Rotation(upright.x, upright.z, upright.y.negated());
  }

  public Vec3 axis(Axis axis) {
    return axis == Axis.X ? x : axis == Axis.Y ? y : z;
  }

  public Vec3 apply(Vec3 local) {
    return new Vec3(
        x.x() * local.x() + y.x() * local.y() + z.x() * local.z(),
        x.y() * local.x() + y.y() * local.y() + z.y() * local.z(),
        x.z() * local.x() + y.z() * local.y() + z.z() * local.z());
  }

  public Vec3 applyInverse(Vec3 outer) {
    return new Vec3(x.dot(outer), y.dot(outer), z.dot(outer));
  }

  /** This rotation followed by {@code next}. */
  public Rotation then(Rotation next) {
    return new Rotation(next.apply(x), next.apply(y), next.apply(z));
  }

  public Rotation inverse() {
    return new Rotation(
        applyInverse(Vec3.UNIT_X), applyInverse(Vec3.UNIT_Y), applyInverse(Vec3.UNIT_Z));
  }

  /** The angles for {@link #ofEulerAngles}, with the one about y between -90 and 90. */
  public Vec3 eulerAngles() {
    double cosineAboutY = Math.hypot(x.x(), x.y());
    double aboutY = Angles.atan2(-x.z(), cosineAboutY);
    if (cosineAboutY < Tolerances.ANGLE_ROUNDING) {
      // The turns about x and z are about the same line here; x takes all of it.
      return new Vec3(Angles.atan2(-z.y(), y.y()), aboutY, 0);
    }
    return new Vec3(Angles.atan2(y.z(), z.z()), aboutY, Angles.atan2(x.y(), x.x()));
  }
}
