package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.city.growth.Growth;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Geometry;

/** What holds for any network and any settings. The property {@code cga.rounds} asks for more. */
class GrownDistrictsTest {
  private static final int ROUNDS = Integer.getInteger("cga.rounds", 1);

  private static List<CentreLine> grow(
      Growth.Pattern pattern, double blockSize, Geometry obstacles, int seed) {
    return Growth.grow(
        new Growth.Settings(pattern, Vec2.ZERO, 3.5 * blockSize, blockSize, 6.5, 0.5, seed),
        obstacles,
        Plans.SIDEWALK);
  }

  private static LotSettings anyLots(LotSettings.Method method, Random random) {
    double least = random.nextDouble(100, 500);
    return new LotSettings(
        method,
        least,
        least * random.nextDouble(3, 8),
        random.nextDouble(6, 14),
        random.nextDouble(15, 30),
        random.nextDouble());
  }

  @TestFactory
  Stream<DynamicTest> lotsTileTheBlocksOfGrownNetworks() {
    List<DynamicTest> tests = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Growth.Pattern pattern : Growth.Pattern.values()) {
        for (LotSettings.Method method : LotSettings.Method.values()) {
          int seed = tests.size();
          tests.add(
              DynamicTest.dynamicTest(
                  pattern + " " + method + " " + seed, () -> checkGrown(pattern, method, seed)));
        }
      }
    }
    return tests.stream();
  }

  private static void checkGrown(Growth.Pattern pattern, LotSettings.Method method, int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    LotSettings settings = anyLots(method, random);
    DistrictPlan plan =
        Plans.of(
            grow(pattern, random.nextDouble(70, 130), Plans.NO_OBSTACLES, seed),
            settings,
            Plans.NO_OBSTACLES,
            seed);

    assertThat(plan.blocks().size()).isGreaterThan(1);
    assertSound(plan, settings);
  }

  /** Lines at random meet at any angle and nearly miss each other, as no grown ones do. */
  @TestFactory
  Stream<DynamicTest> lotsTileTheBlocksOfTangledLines() {
    return IntStream.range(0, 6 * ROUNDS)
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "tangle " + seed,
                    () -> {
                      Random random = new Random(new SplittableRandom(seed).nextLong());
                      List<CentreLine> lines =
                          new ArrayList<>(
                              List.of(Plans.line(7, 0, 0, 300, 0, 300, 300, 0, 300, 0, 0)));
                      for (int line = 0; line < 5; line++) {
                        lines.add(
                            Plans.line(
                                random.nextDouble(3, 16),
                                random.doubles(2L * random.nextInt(2, 4), -20, 320).toArray()));
                      }
                      LotSettings settings = anyLots(LotSettings.Method.values()[seed % 3], random);
                      assertSound(Plans.of(lines, settings, Plans.NO_OBSTACLES, seed), settings);
                    }));
  }

  private static void assertSound(DistrictPlan plan, LotSettings settings) {
    Plans.assertLotsTileBlocks(plan);
    Plans.assertStreetEdgesFaceSidewalks(plan);
    Plans.assertGroundIsCoveredOnce(plan);
    for (InitialShape lot : Plans.shapes(plan, "Lot", "LotInner")) {
      Geometry block = Plans.blockOf(lot, plan);
      assertThat(lot.geometry().area())
          .as("%s", Plans.facesOf(lot))
          .isGreaterThan(Math.min(settings.minArea(), block.getArea()) - 0.5)
          .isLessThan(settings.maxArea() + 0.1);
    }
  }

  @Test
  void aSeedDecidesTheNetwork() {
    for (Growth.Pattern pattern : Growth.Pattern.values()) {
      assertThat(grow(pattern, 90, Plans.NO_OBSTACLES, 1))
          .isEqualTo(grow(pattern, 90, Plans.NO_OBSTACLES, 1))
          .isNotEqualTo(grow(pattern, 90, Plans.NO_OBSTACLES, 2));
    }
  }

  @Test
  void grownStreetsMeetOnlyAtJunctionsAndNeverEndBlind() {
    for (Growth.Pattern pattern : Growth.Pattern.values()) {
      List<CentreLine> lines =
          Growth.grow(
              new Growth.Settings(pattern, Vec2.ZERO, 900, 90, 6.5, 0, 3), Plans.NO_OBSTACLES, 3);
      Map<String, Long> ends =
          lines.stream()
              .flatMap(
                  line ->
                      Stream.of(line.points().get(0), line.points().get(line.points().size() - 1)))
              .collect(
                  Collectors.groupingBy(
                      end -> Math.round(end.x() * 10) + " " + Math.round(end.y() * 10),
                      Collectors.counting()));
      assertThat(ends.values()).hasSizeGreaterThan(50).allMatch(count -> count >= 2);
      for (CentreLine line : lines) {
        Geometry middle =
            Shapes2d.line(line.points())
                .difference(Shapes2d.line(line.points()).getBoundary().buffer(1));
        assertThat(lines)
            .filteredOn(other -> middle.isWithinDistance(Shapes2d.line(other.points()), 0.01))
            .containsExactly(line);
      }
    }
  }

  @Test
  void nothingLiesOnAnObstacleAndBothBanksAreBuiltOn() {
    Geometry river = Shapes2d.line(List.of(new Vec2(-30, -500), new Vec2(30, 500))).buffer(15);
    Geometry water = river.union(Shapes2d.point(new Vec2(200, 30)).buffer(22));
    for (Growth.Pattern pattern : Growth.Pattern.values()) {
      List<CentreLine> lines =
          Growth.grow(
              new Growth.Settings(pattern, Vec2.ZERO, 640, 90, 6.5, 1, 1), water, Plans.SIDEWALK);
      DistrictPlan plan =
          Plans.of(lines, Plans.lots(LotSettings.Method.values()[pattern.ordinal()]), water, 1);

      Plans.assertLotsTileBlocks(plan);
      assertThat(Plans.facesOf(plan.shapes())).filteredOn(water.buffer(-0.5)::intersects).isEmpty();
      assertThat(plan.blocks())
          .anyMatch(block -> block.getCentroid().getX() < -50)
          .anyMatch(block -> block.getCentroid().getX() > 50);
    }
  }
}
