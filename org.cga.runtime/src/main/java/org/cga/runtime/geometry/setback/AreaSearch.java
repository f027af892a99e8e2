package org.cga.runtime.geometry.setback;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Finds how far edges must move for the remainder to have a given area. */
public final class AreaSearch {
  private static final int MOST_STEPS = 60;

  /** As a share of the side of a square that has the first area. */
  private static final double PRECISION = 1e-9;

  /** A distance, and by how much the root of its area is too large. The root falls evenly. */
  private record Trial(double distance, double excess) {}

  private AreaSearch() {}

  /**
   * The distance from zero to {@code greatest} at which the area, which falls with the distance,
   * comes nearest to {@code wanted}. It is approached from below, as deep setbacks cost the most.
   */
  public static double distanceFor(double wanted, DoubleUnaryOperator areaAt, double greatest) {
    double wantedSide = Math.sqrt(Math.max(0, wanted));
    DoubleFunction<Trial> attempt =
        distance -> new Trial(distance, Math.sqrt(areaAt.applyAsDouble(distance)) - wantedSide);
    Trial near = attempt.apply(0);
    double tolerance = PRECISION * (near.excess + wantedSide);
    if (near.excess <= tolerance) {
      return 0;
    }
    Trial earlier = near;
    Trial latest = attempt.apply(Math.min(greatest, near.excess / 4));
    Optional<Trial> far = Optional.empty();
    for (int step = 0; step < MOST_STEPS && Math.abs(latest.excess) > tolerance; step++) {
      if (latest.excess > 0) {
        near = latest;
      } else {
        far = Optional.of(latest);
      }
      double limit = far.map(Trial::distance).orElse(Math.min(greatest, 4 * near.distance));
      if (limit - near.distance <= tolerance) {
        return near.distance;
      }
      double slope = (latest.excess - earlier.excess) / (latest.distance - earlier.distance);
      double next = latest.distance - latest.excess / slope;
      if (!(next > near.distance && next < limit)) {
        next = far.isPresent() ? (near.distance + limit) / 2 : limit;
      }
      earlier = latest;
      latest = attempt.apply(next);
    }
    return latest.distance;
  }
}
