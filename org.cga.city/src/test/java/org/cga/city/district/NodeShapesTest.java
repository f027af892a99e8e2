package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

class NodeShapesTest {
  private static DistrictPlan planOf(List<CentreLine> lines) {
    DistrictPlan plan =
        Plans.of(lines, Plans.lots(LotSettings.Method.RECURSIVE), Plans.NO_OBSTACLES, 0);
    Plans.assertGroundIsCoveredOnce(plan);
    return plan;
  }

  private static InitialShape only(DistrictPlan plan, String startRule) {
    assertThat(Plans.shapes(plan, startRule)).hasSize(1);
    return Plans.shapes(plan, startRule).get(0);
  }

  private static List<String> connections(DistrictPlan plan) {
    return Plans.shapes(plan, "Street").stream()
        .flatMap(
            it ->
                Stream.of("connectionStart", "connectionEnd")
                    .map(key -> it.attributes().get(key).text()))
        .filter(connection -> !connection.equals("DEAD_END"))
        .toList();
  }

  /** Hands over each corner's place on the map and its u and v. */
  private static void forCorners(InitialShape shape, BiConsumer<Vec2, Vec2> check) {
    Mesh mesh = shape.geometry();
    mesh.faces().stream()
        .flatMap(face -> face.corners().stream())
        .forEach(
            it ->
                check.accept(
                    new Vec2(mesh.position(it).x(), -mesh.position(it).z()), it.uvs().get(0)));
  }

  /** A ring of radius 16 and width 8 about zero, drawn clockwise, with streets east and north. */
  private static List<CentreLine> roundabout() {
    List<Vec2> ring =
        IntStream.rangeClosed(0, 36)
            .mapToObj(step -> Shapes2d.heading(step % 36 * -10).times(16))
            .toList();
    return List.of(
        new CentreLine(ring, new CrossSection(8, 2, "", true)),
        Plans.line(6.5, 16, 0, 100, 0),
        Plans.line(6.5, 0, 100, 0, 16));
  }

  @Test
  void aChangeOfWidthIsAJointWithTheFewerLanes() {
    DistrictPlan plan = planOf(List.of(Plans.line(13, -80, 0, 0, 0), Plans.line(6.5, 0, 0, 80, 0)));

    assertThat(Plans.shapes(plan, "Crossing")).isEmpty();
    assertThat(connections(plan)).containsExactly("STREET", "STREET");
    assertThat(only(plan, "Joint").attributes()).containsEntry("valency", Value.of(2));
    Bounds box = only(plan, "Joint").geometry().bounds();
    forCorners(
        only(plan, "Joint"),
        (place, uv) -> {
          assertThat(uv.y()).isEqualTo(place.y() < 0 ? 0 : 2);
          assertThat(uv.x()).isCloseTo((place.x() - box.min().x()) / box.size().x(), within(0.03));
        });
  }

  @Test
  void lanesFollowASharpBend() {
    InitialShape joint = only(planOf(List.of(Plans.line(8, -80, 0, 0, 0, 0, 80))), "Joint");

    forCorners(
        joint,
        (place, uv) -> {
          boolean isOuter = Math.max(place.x(), -place.y()) > 3.9;
          assertThat(uv.y()).isEqualTo(isOuter ? 0 : 2);
        });
  }

  @Test
  void aMainStreetKeepsItsLanesPastASideStreet() {
    DistrictPlan plan =
        planOf(List.of(Plans.line(13, -80, 0, 80, 0), Plans.line(6.5, 0, 0, 0, 80)));

    assertThat(connections(plan))
        .containsExactlyInAnyOrder("JUNCTION", "JUNCTION", "JUNCTION_ENTRY");
    forCorners(
        only(plan, "Junction"),
        (place, uv) -> assertThat(place.y()).isCloseTo(uv.y() * 3.25 - 6.5, within(0.02)));
    assertThat(Plans.facesOf(only(plan, "Crossing")).get(0).getEnvelopeInternal().getMinY())
        .isCloseTo(6.5, within(0.02));
  }

  @Test
  void aMainStreetMayBendEitherWayAtAJunction() {
    for (double rise : new double[] {-30, 30}) {
      for (double side : new double[] {-80, 80}) {
        DistrictPlan plan =
            planOf(List.of(Plans.line(13, -80, 0, 0, 0, 80, rise), Plans.line(6.5, 0, 0, 0, side)));

        assertThat(Plans.shapes(plan, "Junction"))
            .as("junctions beside %s", Plans.facesOf(Plans.shapes(plan, "Crossing")))
            .singleElement()
            .matches(it -> it.attributes().get("valency").equals(Value.of(3)));
      }
    }
  }

  @Test
  void streetsOfOneWidthMeetInACrossing() {
    DistrictPlan plan = planOf(List.of(Plans.line(8, -80, 0, 80, 0), Plans.line(8, 0, 0, 0, 80)));

    assertThat(Plans.shapes(plan, "Junction")).isEmpty();
    assertThat(connections(plan)).containsExactly("CROSSING", "CROSSING", "CROSSING");
  }

  @Test
  void aRoundaboutHasLanesAroundAnIslandWithoutLots() {
    DistrictPlan plan = planOf(roundabout());

    assertThat(plan.blocks()).isEmpty();
    assertThat(connections(plan)).containsExactly("ROUNDABOUT", "ROUNDABOUT");
    assertThat(only(plan, "RoundaboutIsland").geometry().area())
        .isCloseTo(Math.PI * 12 * 12, within(5.0));
    assertThat(Plans.shapes(plan, "Crossing")).hasSize(1);
    forCorners(
        only(plan, "Roundabout"),
        (place, uv) -> {
          assertThat(place.length()).isCloseTo(20 - 4 * uv.y(), within(0.3));
          assertThat(Shapes2d.turn(Shapes2d.heading(360 * uv.x()), place))
              .isCloseTo(0, within(6.0));
        });
  }

  @Test
  void aRingThatAStreetCutsThroughIsNoRoundabout() {
    List<CentreLine> lines = new ArrayList<>(roundabout());
    lines.add(Plans.line(6.5, -100, 0, 16, 0));

    assertThat(Plans.shapes(planOf(lines), "Roundabout", "RoundaboutIsland")).isEmpty();
  }

  @Test
  void aSidewalkKnowsItsSideOfTheStreetAsDrawn() {
    for (InitialShape sidewalk :
        Plans.shapes(planOf(List.of(Plans.line(8, 100, 0, 0, 0))), "Sidewalk")) {
      if (sidewalk.geometry().bounds().size().x() > 50) {
        boolean isNorth = sidewalk.geometry().bounds().center().z() < 0;
        assertThat(sidewalk.attributes())
            .containsEntry("sidewalkSide", Value.of(isNorth ? "Right" : "Left"));
      }
    }
  }
}
