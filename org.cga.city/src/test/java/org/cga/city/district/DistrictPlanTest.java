package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;

class DistrictPlanTest {
  /** A block of 120 by 60 m: 14 m streets in the south, 8 m ones elsewhere, and 3 m sidewalks. */
  private static final List<CentreLine> FOUR_STREETS =
      List.of(
          Plans.line(14, -50, -10, 170, -10),
          Plans.line(8, -50, 67, 170, 67),
          Plans.line(8, -7, -60, -7, 120),
          Plans.line(8, 127, -60, 127, 120));

  private static DistrictPlan planOf(LotSettings settings) {
    return Plans.of(FOUR_STREETS, settings, Plans.NO_OBSTACLES, 0);
  }

  private static List<Double> areas(DistrictPlan plan, String startRule) {
    return Plans.shapes(plan, startRule).stream()
        .map(shape -> Math.rint(shape.geometry().area()))
        .toList();
  }

  @Test
  void aBlockLiesBehindHalfAStreetAndASidewalk() {
    Polygon expected =
        Shapes2d.polygon(List.of(Plans.line(0, 0, 0, 120, 0, 120, 60, 0, 60).points()));

    assertThat(planOf(Plans.lots(LotSettings.Method.RECURSIVE)).blocks())
        .singleElement()
        .matches(block -> block.symDifference(expected).getArea() < 0.01)
        .matches(block -> block.getNumPoints() == 5, "has sharp corners");
  }

  @Test
  void theRecursiveMethodHalvesUntilLotsAreSmallEnough() {
    assertThat(areas(planOf(Plans.lots(LotSettings.Method.RECURSIVE)), "Lot"))
        .hasSize(8)
        .containsOnly(900.0);
  }

  @Test
  void irregularityVariesTheLots() {
    DistrictPlan plan = planOf(new LotSettings(LotSettings.Method.RECURSIVE, 300, 1400, 12, 20, 1));

    assertThat(Set.copyOf(areas(plan, "Lot")))
        .hasSizeGreaterThan(4)
        .allMatch(area -> area >= 300 && area <= 1400);
  }

  @Test
  void theOffsetMethodLeavesACourtyard() {
    LotSettings whole = new LotSettings(LotSettings.Method.OFFSET, 300, 1400, 12, 20, 0, true);

    assertThat(areas(planOf(whole), "LotInner")).containsExactly(80.0 * 20);
    assertThat(areas(planOf(Plans.lots(LotSettings.Method.OFFSET)), "LotInner"))
        .containsExactly(40.0 * 20, 40.0 * 20);
  }

  @Test
  void offsetLotsShareACourtyardThatWouldBeTooNarrow() {
    DistrictPlan plan = planOf(new LotSettings(LotSettings.Method.OFFSET, 300, 1400, 12, 27, 0));

    assertThat(Plans.facesOf(Plans.shapes(plan, "Lot", "LotInner")))
        .hasSizeGreaterThan(5)
        .allMatch(lot -> Math.abs(lot.getEnvelopeInternal().getHeight() - 30) < 0.01);
  }

  @Test
  void skeletonLotsOfARectangleAreRectanglesThatReachItsMiddle() {
    List<Polygon> lots =
        Plans.facesOf(Plans.shapes(planOf(Plans.lots(LotSettings.Method.SKELETON)), "Lot"));

    assertThat(lots)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            lot -> {
              assertThat(lot.getNumPoints()).isEqualTo(5);
              assertThat(lot.getEnvelopeInternal().getHeight()).isCloseTo(30, within(0.01));
            });
  }

  @Test
  void aCornerLotStartsAtTheWiderStreet() {
    InitialShape corner =
        Plans.shapes(planOf(Plans.lots(LotSettings.Method.RECURSIVE)), "Lot").stream()
            .filter(lot -> Plans.facesOf(lot).get(0).contains(Shapes2d.point(new Vec2(1, 1))))
            .findFirst()
            .orElseThrow();

    assertThat(Plans.streetWidths(corner)).containsExactly(14, 0, 0, 8);
    assertThat(
            corner.geometry().position(corner.geometry().faces().get(0).outline().get(0)).length())
        .isLessThan(0.01);
  }

  @Test
  void linesThatCrossMakeCrossingsOfFourStreets() {
    DistrictPlan plan = planOf(Plans.lots(LotSettings.Method.RECURSIVE));

    assertThat(Plans.shapes(plan, "Crossing"))
        .hasSize(4)
        .allMatch(it -> it.attributes().get("valency").equals(Value.of(4)));
    assertThat(
            Plans.shapes(plan, "Street").stream()
                .flatMap(
                    it ->
                        Stream.of("connectionStart", "connectionEnd")
                            .map(key -> it.attributes().get(key).text()))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting())))
        .isEqualTo(Map.of("CROSSING", 16L, "DEAD_END", 8L));
  }

  @Test
  void aStreetCountsLanesFromTheRightAndMetresFromBothEnds() {
    DistrictPlan plan =
        Plans.of(
            List.of(Plans.line(13, 0, 0, 60, 0, 108, 14)),
            Plans.lots(LotSettings.Method.RECURSIVE),
            Plans.NO_OBSTACLES,
            0);
    Mesh street = Plans.shapes(plan, "Street").get(0).geometry();
    Corner start = street.faces().get(0).outline().get(0);
    Corner bend = street.faces().get(0).outline().get(2);

    assertThat(street.area()).isCloseTo(13 * 110, within(1e-6));
    assertThat(street.position(start)).isEqualTo(new Vec3(0, 0, 6.5));
    assertThat(List.of(start.uvs().get(0), start.uvs().get(1), start.uvs().get(2)))
        .containsExactly(Vec2.ZERO, Vec2.ZERO, new Vec2(110, 13));
    assertThat(List.of(bend.uvs().get(0), bend.uvs().get(1), bend.uvs().get(2)))
        .containsExactly(new Vec2(60.0 / 110, 4), new Vec2(60, 13), new Vec2(50, 0));
  }

  @Test
  void aSidewalkCountsFromItsKerb() {
    DistrictPlan plan =
        Plans.of(
            List.of(Plans.line(8, 0, 0, 100, 0)),
            Plans.lots(LotSettings.Method.RECURSIVE),
            Plans.NO_OBSTACLES,
            0);
    List<Mesh> sides =
        Plans.shapes(plan, "Sidewalk").stream()
            .map(InitialShape::geometry)
            .filter(mesh -> mesh.bounds().size().x() > 50)
            .toList();

    assertThat(sides)
        .hasSize(2)
        .allSatisfy(
            side ->
                assertThat(side.faces().get(0).outline())
                    .allSatisfy(
                        corner ->
                            assertThat(corner.uvs().get(0).y())
                                .isCloseTo(
                                    (Math.abs(side.position(corner).z()) - 4) / 3, within(1e-6))));
  }

  @Test
  void repeatedLinesAndSmallGapsChangeNoBlock() {
    List<CentreLine> sloppy =
        List.of(
            Plans.line(8, 0, 0, 100, 0),
            Plans.line(8, 100, 0, 100, 0, 0, 0),
            Plans.line(8, 100, 0.3, 100, 100, 0, 100, 0, 0.2),
            Plans.line(8, 50, -40, 50, -40));

    assertThat(
            Plans.of(sloppy, Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0)
                .blocks())
        .singleElement()
        .matches(block -> Math.abs(block.getArea() - 86 * 86) < 1);
  }

  @Test
  void aBayThatOnlySidewalksCloseIsABlock() {
    List<CentreLine> almostRing =
        List.of(Plans.line(8, 52, 0, 100, 0, 100, 100, 0, 100, 0, 0, 48, 0));

    DistrictPlan plan =
        Plans.of(almostRing, Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0);

    assertThat(plan.blocks())
        .singleElement()
        .matches(block -> Math.abs(block.getArea() - 86 * 86) < 1);
    Plans.assertGroundIsCoveredOnce(plan);
  }

  @Test
  void aMedianIsPavedAndHasAKerbOnlyAtItsRim() {
    List<CentreLine> dividedRoad =
        List.of(Plans.line(6, 0, 0, 100, 0, 200, 30, 200, 50, 100, 20, 0, 20, 0, 0));

    DistrictPlan plan =
        Plans.of(dividedRoad, Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0);

    assertThat(plan.blocks()).isEmpty();
    Plans.assertGroundIsCoveredOnce(plan);
    List<Polygon> road =
        Plans.facesOf(Plans.shapes(plan, "Street", "Crossing", "Joint", "Junction"));
    for (InitialShape sidewalk : Plans.shapes(plan, "Sidewalk")) {
      Mesh mesh = sidewalk.geometry();
      assertThat(
              mesh.faces().stream()
                  .flatMap(face -> face.corners().stream())
                  .filter(corner -> corner.uvs().get(0).y() <= 0)
                  .map(mesh::position))
          .allMatch(
              point ->
                  road.stream()
                      .anyMatch(
                          face ->
                              face.isWithinDistance(
                                  Shapes2d.point(new Vec2(point.x(), -point.z())), 0.05)));
    }
  }

  @Test
  void aFootprintFacesOnlyNearStreetsThatItDoesNotHide() {
    StreetFronts fronts =
        new StreetFronts(
            List.of(
                Plans.line(6, -50, -5, 80, -5),
                Plans.line(10, 38, -50, 38, 80),
                Plans.line(20, -50, 60, 80, 60)),
            15);
    List<Vec3> courtyard =
        List.of(new Vec3(5, 0, -5), new Vec3(25, 0, -5), new Vec3(25, 0, -15), new Vec3(5, 0, -15));
    Mesh house =
        Mesh.polygon(
            InitialShape.rectangle(30, 20).build().geometry().positions(), List.of(courtyard));

    InitialShape fronted = fronts.applyTo(InitialShape.builder("house", house).build());
    InitialShape withEdgeValues =
        fronts.applyTo(
            InitialShape.builder("house", house)
                .attribute("/edgeattr/use", Value.of("shop"))
                .build());

    assertThat(Plans.streetWidths(fronted)).containsExactly(10, 0, 0, 6, 0, 0, 0, 0);
    assertThat(fronted.geometry().position(fronted.geometry().faces().get(0).outline().get(0)))
        .isEqualTo(new Vec3(30, 0, 0));
    assertThat(Plans.streetWidths(withEdgeValues)).containsExactly(6, 10, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void aDrapedStreetFollowsAHillBetweenItsEnds() {
    DistrictPlan plan =
        Plans.of(
            List.of(Plans.line(8, 0, 0, 100, 0)),
            Plans.lots(LotSettings.Method.RECURSIVE),
            Plans.NO_OBSTACLES,
            0);

    Mesh street =
        Draping.drape(
                Plans.shapes(plan, "Street").get(0), point -> 5 - Math.abs(point.x() - 50) / 10)
            .geometry();

    assertThat(street.area()).isCloseTo(8 * 2 * Math.hypot(50, 5), within(1e-6));
    assertThat(street.faces().stream().flatMap(face -> face.corners().stream()))
        .allMatch(corner -> Math.abs(corner.uvs().get(1).x() - street.position(corner).x()) < 1e-9);
  }
}
