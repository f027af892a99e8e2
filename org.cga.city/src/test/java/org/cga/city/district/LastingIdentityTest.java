package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.city.growth.Growth;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.locationtech.jts.geom.Geometry;

/** A change to one street leaves the rest alone. The property {@code cga.rounds} asks for more. */
class LastingIdentityTest {
  private static final int CASES = 9 * Integer.getInteger("cga.rounds", 1);

  /** A street shapes the ground this far from the lines that meet it, in metres. */
  private static final double REACH = 25;

  private static LotSettings lots(int choice) {
    return new LotSettings(LotSettings.Method.values()[choice % 3], 300, 1400, 12, 20, 0.3);
  }

  private static Map<String, InitialShape> byName(DistrictPlan plan) {
    return plan.shapes().stream()
        .collect(Collectors.toMap(InitialShape::name, Function.identity()));
  }

  private static Geometry groundOf(InitialShape shape) {
    return Shapes2d.union(Plans.facesOf(shape));
  }

  private static void assertLasts(InitialShape old, Map<String, InitialShape> now) {
    assertThat(now.containsKey(old.name()))
        .as("%s on %s lasts", old.name(), groundOf(old))
        .isTrue();
    InitialShape kept = now.get(old.name());
    assertThat(kept.id()).isEqualTo(Optional.of(old.name()));
    assertThat(kept.seed()).as("seed of %s", groundOf(old)).isEqualTo(old.seed());
    assertThat(kept.attributes()).isEqualTo(old.attributes());
    assertThat(kept.geometry().positions().get(0).distanceTo(old.geometry().positions().get(0)))
        .as("first point of %s", groundOf(old))
        .isLessThan(0.002);
  }

  @TestFactory
  Stream<DynamicTest> whatLiesAwayFromAChangedStreetKeepsItsNameBlockSeedAndId() {
    return IntStream.range(0, CASES)
        .mapToObj(seed -> DynamicTest.dynamicTest("case " + seed, () -> checkChange(seed)));
  }

  private static void checkChange(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Vec2 centre = new Vec2(random.nextDouble(3e5, 7e5), random.nextDouble(1e6, 7e6));
    List<CentreLine> lines =
        Growth.grow(
            new Growth.Settings(Growth.Pattern.values()[seed % 3], centre, 480, 70, 6.5, 0.2, seed),
            Plans.NO_OBSTACLES,
            Plans.SIDEWALK);
    List<CentreLine> changed = new ArrayList<>(lines);
    CentreLine street = changed.remove(random.nextInt(lines.size()));
    if (random.nextBoolean()) {
      changed.add(new CentreLine(street.points(), CrossSection.ofWidth(9, "")));
    }
    Collections.shuffle(changed, random);

    DistrictPlan before = Plans.of(lines, lots(seed / 3), Plans.NO_OBSTACLES, seed);
    Map<String, InitialShape> after =
        byName(Plans.of(changed, lots(seed / 3), Plans.NO_OBSTACLES, seed));

    // The streets that met it may run on now, and be straightened as one.
    Geometry course = Shapes2d.line(street.points());
    Geometry works =
        Shapes2d.union(
            lines.stream()
                .map(line -> Shapes2d.line(line.points()))
                .filter(line -> line.isWithinDistance(course, 1))
                .map(line -> line.buffer(REACH))
                .toList());
    List<InitialShape> away =
        before.shapes().stream()
            .filter(shape -> !extentOf(shape, before).intersects(works))
            .toList();
    assertThat(away.size()).isGreaterThan(before.shapes().size() / 5);
    away.forEach(shape -> assertLasts(shape, after));
    for (InitialShape old : before.shapes()) {
      if (after.containsKey(old.name())) {
        Geometry ground = groundOf(after.get(old.name()));
        assertThat(Plans.areaOf(Shapes2d.difference(groundOf(old), ground.buffer(0.5))))
            .as("what %s has moved away from", old.name())
            .isLessThan(0.01);
      }
    }
  }

  /** A lot depends on its whole block. */
  private static Geometry extentOf(InitialShape shape, DistrictPlan plan) {
    return shape.attributes().containsKey("block") ? Plans.blockOf(shape, plan) : groundOf(shape);
  }

  @Test
  void aNewStreetOnTheOtherSideOfItsStreetLeavesALotAlone() {
    for (int turn = 0; turn < 90; turn += 13) {
      double degrees = turn;
      List<CentreLine> lines =
          Stream.of(
                  Plans.line(8, 0, 0, 300, 0, 300, 90, 0, 90, 0, 0),
                  Plans.line(8, 150, 0, 150, 90),
                  Plans.line(8, 0, 41.3, 150, 47.9))
              .map(
                  line ->
                      new CentreLine(
                          line.points().stream().map(it -> Shapes2d.turned(it, degrees)).toList(),
                          line.profile()))
              .toList();
      DistrictPlan before = Plans.of(lines.subList(0, 2), lots(turn), Plans.NO_OBSTACLES, 0);
      Map<String, InitialShape> after = byName(Plans.of(lines, lots(turn), Plans.NO_OBSTACLES, 0));

      Map<Boolean, List<InitialShape>> isEast =
          Plans.shapes(before, "Lot", "LotInner").stream()
              .collect(
                  Collectors.partitioningBy(
                      lot ->
                          Shapes2d.pointsOf(groundOf(lot)).get(0).dot(Shapes2d.heading(degrees))
                              > 150));

      assertThat(isEast.get(true)).isNotEmpty().allSatisfy(lot -> assertLasts(lot, after));
      assertThat(isEast.get(false)).isNotEmpty().noneMatch(lot -> after.containsKey(lot.name()));
    }
  }
}
