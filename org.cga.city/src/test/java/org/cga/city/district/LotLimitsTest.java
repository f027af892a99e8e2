package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The least and the greatest area hold for every lot, or the lot fails. */
class LotLimitsTest {
  /** The streets around a block that reaches from zero to a corner. */
  private static List<CentreLine> around(double east, double north) {
    return List.of(Plans.line(8, -7, -7, east + 7, -7, east + 7, north + 7, -7, north + 7, -7, -7));
  }

  private static List<Polygon> lotsOf(List<CentreLine> streets, LotSettings settings) {
    DistrictPlan plan = Plans.of(streets, settings, Plans.NO_OBSTACLES, 0);
    Plans.assertLotsTileBlocks(plan);
    List<Polygon> lots = Plans.facesOf(Plans.shapes(plan, "Lot", "LotInner"));
    assertThat(lots)
        .extracting(Polygon::getArea)
        .allMatch(area -> area > settings.minArea() - 0.1 && area < settings.maxArea() + 0.1);
    return lots;
  }

  @ParameterizedTest
  @EnumSource
  void theMiddleOfADeepBlockBecomesInnerLots(LotSettings.Method method) {
    assertThat(lotsOf(around(290, 290), Plans.lots(method)))
        .allMatch(lot -> new MinimumDiameter(lot).getLength() > 11.99);
  }

  @ParameterizedTest
  @EnumSource
  void aBlockThatTapersIsDividedThoughItsTipIsNarrow(LotSettings.Method method) {
    List<CentreLine> wedge = List.of(Plans.line(8, 0, 0, 900, 0, 0, 30, 0, 0));

    assertThat(lotsOf(wedge, Plans.lots(method))).hasSizeGreaterThan(2);
  }

  @ParameterizedTest
  @EnumSource
  void limitsThatLieCloseAreMet(LotSettings.Method method) {
    lotsOf(around(130, 70), new LotSettings(method, 400, 600, 12, 20, 0.3));
  }

  @Test
  void landBetweenOneLotAndTwoFailsWithBothLimits() {
    LotSettings settings = new LotSettings(LotSettings.Method.RECURSIVE, 500, 600, 12, 20, 0);

    assertThat(failuresOf(around(40, 20), settings, Plans.NO_OBSTACLES))
        .singleElement()
        .asString()
        .contains("at 20, 10 has 800 m", "max-lot-area (600)", "min-lot-area (500)");
  }

  @Test
  void aBlockThatCannotBeDividedFails() {
    // No overlay can be made with a ring that crosses itself.
    Geometry twisted =
        Shapes2d.polygon(
            List.of(List.of(new Vec2(5, 5), new Vec2(35, 25), new Vec2(35, 5), new Vec2(5, 25))));
    List<CentreLine> two = List.of(around(100, 30).get(0), Plans.line(8, 50, -7, 50, 37));

    assertThat(failuresOf(two, Plans.lots(LotSettings.Method.RECURSIVE), twisted))
        .isNotEmpty()
        .allMatch(message -> message.contains("is left out, since it cannot be divided"));
  }

  private static List<String> failuresOf(
      List<CentreLine> streets, LotSettings settings, Geometry obstacles) {
    return DistrictPlan.of(
            new DistrictPlan.Settings(
                streets, obstacles, Plans.SIDEWALK, settings, 0, Optional.empty()))
        .shapes()
        .stream()
        .flatMap(shape -> shape.failure().stream())
        .map(InitialShape.Failure::message)
        .toList();
  }
}
