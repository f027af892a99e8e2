package org.cga.runtime.geometry;

/** An axis of a Cartesian coordinate system. */
public enum Axis {
  X,
  Y,
  Z;

  /** The direction of this axis. */
  public Vec3 unit() {
    return Vec3.ZERO.with(this, 1);
  }

  /** The axis that follows in the cycle x, y, z. */
  public Axis next() {
    return switch (this) {
      case X -> Y;
      case Y -> Z;
      case Z -> X;
    };
  }
}
