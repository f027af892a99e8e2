package org.cga.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.assertj.core.data.Offset;

/** Assertions on computed points, which allow for rounding. */
public final class Near {
  public static final Offset<Double> CLOSE = Offset.offset(1e-9);

  private Near() {}

  public static void assertNear(Vec3 actual, Vec3 expected) {
    assertThat(actual.distanceTo(expected)).as("%s from %s", actual, expected).isCloseTo(0, CLOSE);
  }

  public static void assertNear(Vec2 actual, Vec2 expected) {
    assertThat(actual.distanceTo(expected)).as("%s from %s", actual, expected).isCloseTo(0, CLOSE);
  }

  /** A point within ten metres of the origin along each axis. */
  public static Vec3 randomPoint(Random random) {
    return new Vec3(
        random.nextDouble(-10, 10), random.nextDouble(-10, 10), random.nextDouble(-10, 10));
  }
}
