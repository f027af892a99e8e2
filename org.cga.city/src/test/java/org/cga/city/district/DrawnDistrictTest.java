package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.city.drawing.Drawings.block;
import static org.cga.city.drawing.Drawings.points;
import static org.cga.city.drawing.Drawings.street;
import static org.cga.city.drawing.Drawings.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import org.cga.city.block.LotSettings;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.Drawings;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.growth.Growth;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.Level;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class DrawnDistrictTest {
  private static DistrictPlan planOf(Drawing drawing) {
    return planOf(drawing, new Memo());
  }

  private static DistrictPlan planOf(Drawing drawing, Memo memo) {
    DistrictPlan plan =
        DistrictPlan.of(
            new DistrictPlan.Settings(
                drawing.centreLines(),
                Plans.NO_OBSTACLES,
                Plans.SIDEWALK,
                Plans.lots(LotSettings.Method.RECURSIVE),
                0,
                Optional.empty(),
                drawing.shapes(),
                Marks.NONE),
            memo);
    assertThat(plan.shapes()).flatMap(shape -> shape.failure().stream().toList()).isEmpty();
    return plan;
  }

  private static Drawing withSidewalk(Drawing drawing, String street, double metres) {
    return StreetEdits.restyle(
        drawing, List.of(street), it -> it.withSidewalk(OptionalDouble.of(metres)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 3, 8, 20})
  void aStreetsOwnSidewalkMovesItsSideOfTheBlock(double metres) {
    DistrictPlan plan = planOf(withSidewalk(block(), street(block(), 50, 0), metres));
    assertThat(plan.blocks()).hasSize(1);
    assertThat(plan.blocks().get(0).getArea())
        .isCloseTo((100 - 6.5 - 6) * (60 - 6.5 - 3 - metres), within(0.01));
    Plans.assertLotsTileBlocks(plan);
    Plans.assertGroundIsCoveredOnce(plan);
    assertThat(Plans.shapes(plan, "Street"))
        .map(it -> it.attributes().get("sidewalkWidthLeft"))
        .containsExactlyInAnyOrder(Value.of(metres), Value.of(3.0), Value.of(3.0), Value.of(3.0));
  }

  @Test
  void aSideOfABlockHasOneSidewalkWidth() {
    Drawing drawing = with(block(), 50, 0, 50, -40);
    DistrictPlan plan = planOf(withSidewalk(drawing, street(drawing, 20, 0), 5));
    assertThat(plan.blocks().get(0).getArea()).isCloseTo(87.5 * 45.5, within(0.01));
  }

  @ParameterizedTest
  @EnumSource(Growth.Pattern.class)
  void anySidewalksCoverTheGroundOnce(Growth.Pattern pattern) {
    Drawing drawing =
        Drawing.of(
            Growth.grow(
                new Growth.Settings(pattern, Vec2.ZERO, 300, 90, 6.5, 0, 1),
                Plans.NO_OBSTACLES,
                3));
    Random random = new Random(1);
    for (String street : drawing.streets().keySet()) {
      drawing = random.nextBoolean() ? drawing : withSidewalk(drawing, street, random.nextInt(7));
    }
    DistrictPlan plan = planOf(drawing);
    Plans.assertLotsTileBlocks(plan);
    Plans.assertGroundIsCoveredOnce(plan);
  }

  @ParameterizedTest
  @EnumSource(Growth.Pattern.class)
  void linesThatAreTakenIntoADrawingGiveTheSameShapes(Growth.Pattern pattern) {
    List<CentreLine> lines =
        new ArrayList<>(
            Growth.grow(
                new Growth.Settings(pattern, Vec2.ZERO, 300, 90, 6.5, 0.5, 2),
                Plans.NO_OBSTACLES,
                3));
    lines.add(
        new CentreLine(
            points(-260, -31, 260, 47),
            CrossSection.ofWidth(9, "Viaduct"),
            new Level(1, List.of())));
    assertThat(planOf(Drawing.of(lines)).shapes())
        .map(InitialShape::name)
        .containsExactlyInAnyOrderElementsOf(
            Plans.of(lines, Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0)
                .shapes()
                .stream()
                .map(InitialShape::name)
                .toList());
  }

  @Test
  void onlyTheBlocksAtAMovedNodeAreCutAgain() {
    Drawing grid = Drawing.EMPTY;
    for (int line = 0; line <= 400; line += 100) {
      grid = with(with(grid, line, 0, line, 400), 0, line, 400, line);
    }
    Memo memo = new Memo();
    List<Geometry> before = planOf(grid, memo).blocks();
    List<Geometry> after =
        planOf(StreetEdits.moveNode(grid, Drawings.node(grid, 100, 200), new Vec2(107, 204)), memo)
            .blocks();
    Set<Geometry> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    kept.addAll(before);
    assertThat(after)
        .hasSize(16)
        .filteredOn(block -> !kept.contains(block))
        .hasSize(4)
        .allMatch(block -> block.isWithinDistance(Shapes2d.point(new Vec2(107, 204)), 10));
  }

  @Test
  void lotsGiveWayToADrawnShape() {
    Drawing drawing =
        ShapeEdits.add(block(), points(6.25, 6.25, 46.25, 6.25, 46.25, 36.25, 6.25, 36.25));
    String id = drawing.shapeAt(new Vec2(10, 10)).orElseThrow();
    DistrictPlan plan =
        planOf(ShapeEdits.withStreetEdge(ShapeEdits.withFirstEdge(drawing, id, 3), id, 0, 9));
    Plans.assertGroundIsCoveredOnce(plan);
    assertThat(plan.blocks().get(0).getArea()).isCloseTo(87.5 * 47.5 - 1200, within(0.01));
    InitialShape shape =
        plan.shapes().stream().filter(it -> it.name().equals(id)).findFirst().orElseThrow();
    assertThat(Plans.streetWidths(shape)).containsExactly(0, 9, 0, 0);
    assertThat(Shapes2d.planOf(shape.geometry(), shape.geometry().faces().get(0)).get(0))
        .startsWith(new Vec2(6.25, 36.25), new Vec2(6.25, 6.25));
  }
}
