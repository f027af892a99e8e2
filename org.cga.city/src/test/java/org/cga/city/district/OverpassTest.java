package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CentreLine;
import org.cga.city.network.Level;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

/** Streets that pass at different levels. The lower one runs north through zero. */
class OverpassTest {
  private static final CentreLine BELOW = Plans.line(8, 0, -100, 0, 100);

  private static CentreLine at(int layer, CentreLine line, Double... heights) {
    return new CentreLine(line.points(), line.profile(), new Level(layer, List.of(heights)));
  }

  private static DistrictPlan planOf(CentreLine... lines) {
    return Plans.of(
        List.of(lines), Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0);
  }

  /** The greatest heights of the shapes that cover a place. */
  private static Stream<Double> heightsOver(DistrictPlan plan, double east, double north) {
    Geometry place = Shapes2d.point(new Vec2(east, north));
    return plan.shapes().stream()
        .filter(shape -> Plans.facesOf(shape).stream().anyMatch(place::intersects))
        .map(shape -> shape.geometry().bounds().max().y());
  }

  private static double planArea(DistrictPlan plan, String startRule) {
    return Plans.areaOf(Plans.facesOf(Plans.shapes(plan, startRule)));
  }

  @Test
  void aBridgeRisesFromItsApproachesAndMakesNoJunction() {
    DistrictPlan plan =
        planOf(
            BELOW,
            Plans.line(6, -100, 0, -10, 0),
            at(1, Plans.line(6, -10, 0, 10, 0)),
            Plans.line(6, 10, 0, 100, 0));

    assertThat(Plans.shapes(plan, "Crossing")).isEmpty();
    assertThat(heightsOver(plan, 1, 1)).containsExactlyInAnyOrder(0.0, 5.5);
    assertThat(heightsOver(plan, 5, 4)).containsExactlyInAnyOrder(0.0, 5.5);
    assertThat(heightsOver(plan, 90, 0)).containsExactly(0.0);
    assertThat(planArea(plan, "Street")).isCloseTo(200 * 8 + 200 * 6, within(0.1));
    // Each street has a frame of sidewalks, with none across the feet of the ramps.
    assertThat(planArea(plan, "Sidewalk"))
        .isCloseTo(206 * 14 - 200 * 8 + 206 * 12 - 200 * 6, within(0.1));
    assertThat(
            Plans.shapes(plan, "Street").stream()
                .flatMap(
                    it -> Stream.of("connectionStart", "connectionEnd").map(it.attributes()::get)))
        .filteredOn(Value.of("DEAD_END")::equals)
        .hasSize(4);
  }

  @Test
  void linesThatAreSplitWhereTheyPassAreToldApartByTheirLayers() {
    DistrictPlan plan =
        planOf(
            at(-1, Plans.line(8, 0, -100, 0, 0)),
            at(-1, Plans.line(8, 0, 0, 0, 100)),
            Plans.line(6, -100, 0, 0, 0),
            Plans.line(6, 100, 0, 0, 0));

    assertThat(Plans.shapes(plan, "Crossing")).isEmpty();
  }

  @Test
  void heightsSeparateLinesOnlyWhereTheyDiffer() {
    CentreLine slope = at(0, Plans.line(6, -100, 0, 100, 0), 30.0, 10.0);

    assertThat(heightsOver(planOf(at(0, BELOW, 13.0, 13.0), slope), 1, 1))
        .containsExactlyInAnyOrder(0.0, 7.0);
    assertThat(Plans.shapes(planOf(at(0, BELOW, 40.0, 0.0), slope), "Crossing")).hasSize(1);
  }

  @Test
  void theEndOfABridgeJoinsTheStreetThatItTouchesAndSoDoBridgesOfOneLayer() {
    CentreLine across = at(1, Plans.line(6, -100, 0, 100, 0));

    assertThat(Plans.shapes(planOf(BELOW, at(1, Plans.line(6, 0, 0, 100, 0))), "Crossing"))
        .extracting(it -> it.attributes().get("valency"))
        .containsExactly(Value.of(3));
    assertThat(Plans.shapes(planOf(at(1, BELOW), across), "Crossing")).hasSize(1);
  }

  @Test
  void noLotLiesUnderABridgeOrFrontsIt() {
    DistrictPlan plan =
        planOf(
            Plans.line(8, 0, -60, 80, -60, 80, 60, 0, 60, 0, -60),
            at(1, Plans.line(6, -100, 0, 180, 0)));

    assertThat(Plans.shapes(plan, "Crossing"))
        .allMatch(it -> it.attributes().get("valency").equals(Value.of(2)));
    assertThat(heightsOver(plan, 40, 1)).containsExactly(5.5);
    Plans.assertLotsTileBlocks(plan);
    for (InitialShape lot : Plans.shapes(plan, "Lot", "LotInner")) {
      assertThat(Plans.streetWidths(lot)).doesNotContain(6);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void tangledLayersAreLaidOut(int seed) {
    Random random = new Random(seed * 7919L);
    List<CentreLine> lines =
        new ArrayList<>(List.of(Plans.line(7, 0, 0, 300, 0, 300, 300, 0, 300, 0, 0)));
    for (int line = 0; line < 5; line++) {
      double[] points = random.doubles(2L * random.nextInt(2, 4), -40, 340).toArray();
      lines.add(at(random.nextInt(-1, 3), Plans.line(random.nextDouble(4, 12), points)));
    }

    DistrictPlan plan = planOf(lines.toArray(CentreLine[]::new));

    Plans.assertLotsTileBlocks(plan);
    Geometry road =
        Shapes2d.union(
            Plans.facesOf(Plans.shapes(plan, "Street", "Crossing", "Joint", "Junction")));
    for (CentreLine line : lines) {
      assertThat(Shapes2d.line(line.points()).difference(road.buffer(0.1)).getLength())
          .isLessThan(1);
    }
    assertThat(plan.shapes()).allMatch(shape -> shape.geometry().bounds().min().y() >= 0);
  }

  @Test
  void sidewalksKnowTheirSideAsTheStreetWasDrawn() {
    DistrictPlan plan = planOf(Plans.line(8, -100, 0, 100, 0), Plans.line(6, 0, 100, 0, 0));

    for (InitialShape sidewalk : Plans.shapes(plan, "Sidewalk")) {
      Value side = sidewalk.attributes().get("sidewalkSide");
      Value street = sidewalk.attributes().get("streetWidth");
      var middle = sidewalk.geometry().bounds().center();
      if (street == null) {
        assertThat(sidewalk.attributes().get("valency"))
            .isEqualTo(Value.of(middle.length() < 20 ? 3 : 1));
      } else {
        // Left of a street that runs east is north, and left of one that runs south is east.
        boolean isLeft = street.equals(Value.of(8)) ? middle.z() < 0 : middle.x() > 0;
        assertThat(side).isEqualTo(Value.of(isLeft ? "Left" : "Right"));
      }
    }
    assertThat(Plans.shapes(plan, "Sidewalk"))
        .filteredOn(it -> it.attributes().containsKey("streetWidth"))
        .hasSize(5);
  }
}
