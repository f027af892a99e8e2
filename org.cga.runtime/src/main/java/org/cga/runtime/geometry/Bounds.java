package org.cga.runtime.geometry;

import java.util.List;

/** An axis-aligned box. */
public record Bounds(Vec3 min, Vec3 max) {
  /** The smallest box around the points; for none, the box of no size at the origin. */
  public static Bounds of(List<Vec3> points) {
    if (points.isEmpty()) {
      return new Bounds(Vec3.ZERO, Vec3.ZERO);
    }
    double minX = Double.POSITIVE_INFINITY;
    double minY = minX;
    double minZ = minX;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = maxX;
    double maxZ = maxX;
    for (int index = 0; index < points.size(); index++) {
      Vec3 point = points.get(index);
      minX = Math.min(minX, point.x());
      minY = Math.min(minY, point.y());
      minZ = Math.min(minZ, point.z());
      maxX = Math.max(maxX, point.x());
      maxY = Math.max(maxY, point.y());
      maxZ = Math.max(maxZ, point.z());
    }
    return new Bounds(new Vec3(minX, minY, minZ), new Vec3(maxX, maxY, maxZ));
  }

  public Vec3 size() {
    return max.minus(min);
  }

  /** The first of the axes along which the box is longest. */
  public Axis longestAxis() {
    Vec3 size = size();
    Axis wider = size.x() >= size.y() ? Axis.X : Axis.Y;
    return size.get(wider) >= size.z() ? wider : Axis.Z;
  }

  public Vec3 center() {
    return min.towards(max, 0.5);
  }

  /** The smallest box around both. */
  public Bounds union(Bounds other) {
    return new Bounds(lower(min, other.min), upper(max, other.max));
  }

  public Bounds moved(Vec3 offset) {
    return new Bounds(min.plus(offset), max.plus(offset));
  }

  private static Vec3 lower(Vec3 a, Vec3 b) {
    return new Vec3(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.min(a.z(), b.z()));
  }

  private static Vec3 upper(Vec3 a, Vec3 b) {
    return new Vec3(Math.max(a.x(), b.x()), Math.max(a.y(), b.y()), Math.max(a.z(), b.z()));
  }
}
