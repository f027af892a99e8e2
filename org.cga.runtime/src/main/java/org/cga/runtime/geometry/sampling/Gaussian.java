package org.cga.runtime.geometry.sampling;

import java.util.function.DoubleSupplier;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;

/** A normal distribution in space. Along an axis without deviation, all places are alike. */
public record Gaussian(Vec3 mean, Vec3 deviation) {
  /** A random point; on an axis without deviation it lies at the mean. */
  public Vec3 draw(DoubleSupplier random) {
    return mean.plus(
        new Vec3(standard(random), standard(random), standard(random)).times(deviation));
  }

  /** How many deviations lie between two points. */
  double distance(Vec3 one, Vec3 other) {
    Vec3 way = other.minus(one);
    for (Axis axis : Axis.values()) {
      way = way.with(axis, deviation.get(axis) == 0 ? 0 : way.get(axis) / deviation.get(axis));
    }
    return way.length();
  }

  /** Box and Muller's method. */
  private static double standard(DoubleSupplier random) {
    double radius = Math.sqrt(-2 * StrictMath.log(1 - random.getAsDouble()));
    return radius * Angles.cosine(360 * random.getAsDouble());
  }
}
