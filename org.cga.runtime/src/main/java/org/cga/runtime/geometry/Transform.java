package org.cga.runtime.geometry;

/** An affine map, given by where it takes the three axes and the origin. It may be singular. */
public record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
  public static final Transform IDENTITY = translation(Vec3.ZERO);

  public static Transform translation(Vec3 offset) {
    return new Transform(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z, offset);
  }

  public static Transform scaling(Vec3 factors) {
    return new Transform(
        new Vec3(factors.x(), 0, 0),
        new Vec3(0, factors.y(), 0),
        new Vec3(0, 0, factors.z()),
        Vec3.ZERO);
  }

  public Vec3 applyToPoint(Vec3 point) {
    return applyToDirection(point).plus(origin);
  }

  public Vec3 applyToDirection(Vec3 direction) {
    return new Vec3(
        x.x() * direction.x() + y.x() * direction.y() + z.x() * direction.z(),
        x.y() * direction.x() + y.y() * direction.y() + z.y() * direction.z(),
        x.z() * direction.x() + y.z() * direction.y() + z.z() * direction.z());
  }

  /**
   * The unit normal of a mapped surface, on the side that its unchanged vertex order implies. Zero
   * where the map collapses the surface.
   */
  public Vec3 applyToNormal(Vec3 normal) {
    Vec3 fromX = y.cross(z).times(normal.x());
    Vec3 fromY = z.cross(x).times(normal.y());
    Vec3 fromZ = x.cross(y).times(normal.z());
    return fromX.plus(fromY).plus(fromZ).normalized();
  }

  /** This map followed by {@code next}. */
  public Transform then(Transform next) {
    return new Transform(
        next.applyToDirection(x),
        next.applyToDirection(y),
        next.applyToDirection(z),
        next.applyToPoint(origin));
  }

  /** This map followed by a translation. */
  public Transform moved(Vec3 offset) {
    return new Transform(x, y, z, origin.plus(offset));
  }

  /** The factor by which volumes change; negative where the map mirrors. */
  public double determinant() {
    return x.cross(y).dot(z);
  }
}
