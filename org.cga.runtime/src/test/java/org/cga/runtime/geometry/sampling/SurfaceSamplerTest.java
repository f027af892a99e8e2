package org.cga.runtime.geometry.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.partition.PieceChecks.lot;

import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

class SurfaceSamplerTest {
  private static final Mesh ELL = lot("POLYGON ((0 0, 20 0, 20 10, 10 10, 10 20, 0 20, 0 0))");

  private static double mean(SurfaceSampler sampler, ToDoubleFunction<Vec3> measure) {
    Random random = new Random(1);
    return Stream.generate(() -> sampler.draw(random::nextDouble).position())
        .limit(10_000)
        .mapToDouble(measure)
        .average()
        .orElseThrow();
  }

  @Test
  void uniformPointsFallByArea() {
    assertThat(mean(SurfaceSampler.uniform(ELL), point -> point.x() > 10 ? 1 : 0))
        .isCloseTo(1.0 / 3, within(0.02));
  }

  @Test
  void gaussianPointsHaveTheDeviationEvenIfTheMeanIsFarAbove() {
    SurfaceSampler sampler =
        SurfaceSampler.gaussian(ELL, new Gaussian(new Vec3(5, 30, -5), new Vec3(0.5, 1, 1)));
    assertThat(mean(sampler, Vec3::x)).isCloseTo(5, within(0.03));
    assertThat(mean(sampler, point -> Math.pow(point.x() - 5, 2))).isCloseTo(0.25, within(0.02));
    assertThat(mean(sampler, point -> Math.pow(point.z() + 5, 2))).isCloseTo(1, within(0.08));
  }

  @Test
  void aMeanOnTheEdgeGivesHalfABell() {
    SurfaceSampler sampler =
        SurfaceSampler.gaussian(ELL, new Gaussian(new Vec3(0, 0, -10), new Vec3(2, 0, 2)));
    assertThat(mean(sampler, Vec3::x)).isCloseTo(2 * Math.sqrt(2 / Math.PI), within(0.05));
  }
}
