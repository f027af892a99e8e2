package org.cga.runtime.geometry;

/** The points whose dot product with the unit vector {@code normal} is {@code offset}. */
public record Plane(Vec3 normal, double offset) {
  public static Plane through(Vec3 point, Vec3 normal) {
    Vec3 unit = normal.normalized();
    return new Plane(unit, unit.dot(point));
  }

  /** Positive on the side that the normal points to. */
  public double signedDistance(Vec3 point) {
    return normal.dot(point) - offset;
  }

  public Plane flipped() {
    return new Plane(normal.negated(), -offset);
  }

  /** This plane, given in {@code frame}, in the frame's outer coordinates. */
  public Plane within(Frame frame) {
    return through(frame.toOuter(normal.times(offset)), frame.rotation().apply(normal));
  }
}
