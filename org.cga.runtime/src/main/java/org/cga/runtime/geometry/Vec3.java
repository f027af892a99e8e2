package org.cga.runtime.geometry;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);
  public static final Vec3 ONE = new Vec3(1, 1, 1);
  public static final Vec3 UNIT_X = new Vec3(1, 0, 0);
  public static final Vec3 UNIT_Y = new Vec3(0, 1, 0);
  public static final Vec3 UNIT_Z = new Vec3(0, 0, 1);

  public double get(Axis axis) {
    return axis == Axis.X ? x : axis == Axis.Y ? y : z;
  }

  public Vec3 with(Axis axis, double value) {
    return new Vec3(
        axis == Axis.X ? value : x, axis == Axis.Y ? value : y, axis == Axis.Z ? value : z);
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 negated() {
    return new Vec3(-x, -y, -z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The product axis by axis. */
  public Vec3 times(Vec3 factors) {
    return new Vec3(x * factors.x, y * factors.y, z * factors.z);
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec3 other) {
    return minus(other).length();
  }

  /** This direction with length one; zero stays zero. */
  public Vec3 normalized() {
    double length = length();
    return length == 0 ? ZERO : new Vec3(x / length, y / length, z / length);
  }

  /** The point at {@code share} of the way from here to {@code other}. */
  public Vec3 towards(Vec3 other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** The part of this vector that is at right angles to the unit vector {@code direction}. */
  public Vec3 perpendicularPart(Vec3 direction) {
    return minus(direction.times(dot(direction)));
  }

  /** A unit vector at right angles to this unit vector, as near to the x axis as is safe. */
  public Vec3 anyPerpendicular() {
    Vec3 helper = Math.abs(x) < 0.9 ? UNIT_X : UNIT_Z;
    return helper.perpendicularPart(this).normalized();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Vec3 vector
        && Double.compare(x, vector.x) == 0
        && Double.compare(y, vector.y) == 0
        && Double.compare(z, vector.z) == 0;
  }

  /** A record's own hash would be alike for many points of a grid, whose low bits are all zero. */
  @Override
  public int hashCode() {
    long spread = 0x9E3779B97F4A7C15L;
    long bits =
        ((Double.hashCode(x) * spread + Double.hashCode(y)) * spread + Double.hashCode(z)) * spread;
    return (int) (bits >>> 32);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
  }
}
