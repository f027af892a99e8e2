package org.cga.runtime.geometry;

/** A point or a direction in a plane; also a texture coordinate, with x for u and y for v. */
public record Vec2(double x, double y) {
  public static final Vec2 ZERO = new Vec2(0, 0);

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  /** Positive when {@code other} lies counter-clockwise of this direction. */
  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distanceTo(Vec2 other) {
    return minus(other).length();
  }

  /** This direction with length one; zero stays zero. */
  public Vec2 normalized() {
    double length = length();
    return length == 0 ? ZERO : new Vec2(x / length, y / length);
  }

  /** This direction after a quarter turn counter-clockwise. */
  public Vec2 turnedLeft() {
    return new Vec2(-y, x);
  }

  /** The point at {@code share} of the way from here to {@code other}. */
  public Vec2 towards(Vec2 other, double share) {
    return new Vec2(x + (other.x - x) * share, y + (other.y - y) * share);
  }
}
