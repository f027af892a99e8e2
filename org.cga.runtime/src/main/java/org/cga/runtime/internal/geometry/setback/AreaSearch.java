package org.cga.runtime.internal.geometry.setback;

import java.util.function.DoubleUnaryOperator;

/** Finds how far edges must move for the remainder to have a given area. */
public final class AreaSearch {
  private static final int MOST_STEPS = 80;
  private static final double PRECISION = 1e-9;

  private AreaSearch() {}

  /**
   * The distance from zero to {@code greatest} at which the area, which falls with the distance,
   * comes nearest to {@code wanted}. This is false position with the Illinois rule.
   */
  public static double distanceFor(double wanted, DoubleUnaryOperator areaAt, double greatest) {
    double near = 0;
    double excess = areaAt.applyAsDouble(near) - wanted;
    if (excess <= 0) {
      return near;
    }
    double far = greatest;
    double shortfall = wanted - areaAt.applyAsDouble(far);
    if (shortfall <= 0) {
      return far;
    }
    double lastError = 0;
    for (int step = 0; step < MOST_STEPS && far - near > PRECISION * far; step++) {
      double distance = near + (far - near) * excess / (excess + shortfall);
      double error = areaAt.applyAsDouble(distance) - wanted;
      if (Math.abs(error) <= PRECISION * wanted) {
        return distance;
      }
      if (error > 0) {
        near = distance;
        excess = error;
        shortfall /= lastError > 0 ? 2 : 1;
      } else {
        far = distance;
        shortfall = -error;
        excess /= lastError < 0 ? 2 : 1;
      }
      lastError = error;
    }
    return excess < shortfall ? near : far;
  }
}
