package org.cga.city.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.city.drawing.Drawings.assertRefused;
import static org.cga.city.drawing.Drawings.block;
import static org.cga.city.drawing.Drawings.node;
import static org.cga.city.drawing.Drawings.points;
import static org.cga.city.drawing.Drawings.street;
import static org.cga.city.drawing.Drawings.with;

import java.util.List;
import org.cga.city.growth.Extension;
import org.cga.city.growth.Growth;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.Level;
import org.cga.city.network.StreetLevels;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StreetEditsTest {
  private static final Drawing BLOCK = block();

  private static double lengthOf(Drawing drawing) {
    return drawing.streets().keySet().stream().mapToDouble(drawing::lengthOf).sum();
  }

  @Test
  void aLineThatReturnsClosesAndOneThatCrossesGetsNodes() {
    assertThat(BLOCK.nodes()).hasSize(4);
    Drawing crossed = with(BLOCK, 30, -20, 30, 80);
    assertThat(crossed.nodes()).hasSize(8).containsAllEntriesOf(BLOCK.nodes());
    assertThat(crossed.streets())
        .hasSize(9)
        .containsKeys(BLOCK.streets().keySet().toArray(String[]::new));
    assertThat(crossed.streetsAt(node(crossed, 30, 60))).hasSize(4);
    assertThat(lengthOf(crossed)).isCloseTo(420, within(1e-9));
  }

  @Test
  void aStreetThatIsTracedAgainIsNotDoubled() {
    Drawing two = with(BLOCK, 100, 0, 200, 0, 200, 60, 100, 60, 100, 0);
    assertThat(two.streets()).hasSize(7);
    assertThat(lengthOf(with(BLOCK, 50, 0, 150, 0))).isCloseTo(370, within(1e-9));
    assertRefused(() -> with(BLOCK, 20, 0, 70, 0), "a street here already", 20, 0);
  }

  @Test
  void aBridgeHasNoNodeWhereItCrossesButJoinsAtItsEnd() {
    Drawing bridged =
        StreetEdits.add(BLOCK, points(30, -80, 30, 60), StreetStyle.USUAL.withLevel(1));
    assertThat(bridged.nodeAt(new Vec2(30, 0), 5)).isEmpty();
    assertThat(bridged.streetsAt(node(bridged, 30, 60))).hasSize(3);
    Drawing lowered =
        StreetEdits.restyle(bridged, List.of(street(bridged, 30, 30)), it -> it.withLevel(0));
    assertThat(lowered.streetsAt(node(lowered, 30, 0))).hasSize(4);
    List<String> halves = List.of(street(lowered, 30, 30), street(lowered, 30, -30));
    Drawing raised = StreetEdits.restyle(lowered, halves, it -> it.withLevel(1));
    assertThat(raised.streetsAt(raised.streets().get(halves.get(0)).from()))
        .containsExactlyInAnyOrderElementsOf(halves);
    Drawing ended = StreetEdits.deleteStreets(raised, halves.subList(1, 2));
    assertThat(ended.streetsAt(node(ended, 30, 0))).hasSize(3);
  }

  @Test
  void aNodeThatIsDroppedOnAStreetOrANodeJoinsIt() {
    Drawing stub = with(BLOCK, 50, 0, 50, 30);
    Drawing onStreet = StreetEdits.moveNode(stub, node(stub, 50, 30), new Vec2(70, 60));
    assertThat(onStreet.streetsAt(node(stub, 50, 30))).hasSize(3);
    Drawing onNode = StreetEdits.moveNode(stub, node(stub, 50, 30), new Vec2(100.2, 60));
    assertThat(onNode.streetsAt(node(BLOCK, 100, 60))).hasSize(3);
    assertThat(onNode.nodes()).hasSize(5).containsAllEntriesOf(BLOCK.nodes());
  }

  @Test
  void aCurveIsTheCircleThroughThreePointsAlsoAfterASplit() {
    String south = street(BLOCK, 50, 0);
    Drawing curved = StreetEdits.curve(BLOCK, south, new Vec2(20, -40));
    assertThat(curved.streets().get(south).course().curve()).isCloseTo(-50, within(1e-3));
    assertThat(curved.lengthOf(south)).isCloseTo(50 * Math.PI, within(0.1));
    Drawing split = StreetEdits.split(curved, south, new Vec2(80, -40));
    assertThat(split.streets()).hasSize(5);
    assertThat(
            split.centreLines().stream()
                .flatMap(it -> it.points().stream())
                .filter(it -> it.y() < 0))
        .hasSizeGreaterThan(25)
        .allSatisfy(it -> assertThat(it.distanceTo(new Vec2(50, 0))).isCloseTo(50, within(0.1)));
    Drawing again = StreetEdits.deleteNode(split, split.streets().get(south).to());
    assertThat(again.streets().get(south).course().curve()).isCloseTo(-50, within(0.1));
    assertThat(StreetEdits.straighten(curved, south)).isEqualTo(BLOCK);
  }

  @Test
  void deletingANodeJoinsTwoStreetsAndTakesAnyOtherNumber() {
    Drawing cut = StreetEdits.deleteNode(BLOCK, node(BLOCK, 100, 60));
    assertThat(lengthOf(cut)).isCloseTo(160 + Math.hypot(100, 60), within(1e-9));
    Drawing stub = with(BLOCK, 50, 0, 50, 30);
    Drawing open = StreetEdits.deleteNode(stub, node(stub, 50, 0));
    assertThat(open.streets()).hasSize(3);
    assertThat(open.nodes()).isEqualTo(BLOCK.nodes());
  }

  @Test
  void thePointsOfAMapsLineFollowItsEnd() {
    Drawing map =
        Drawing.of(
            List.of(new CentreLine(points(0, 0, 50, 5, 100, 0), CrossSection.ofWidth(8, "A"))));
    assertThat(map.nodes()).containsOnlyKeys("at 0.00,0.00", "at 100.00,0.00");
    Drawing moved = StreetEdits.moveNode(map, "at 100.00,0.00", new Vec2(100, 20));
    assertThat(moved.centreLines().get(0).points()).isEqualTo(points(0, 0, 50, 15, 100, 20));
  }

  @Test
  void aStreetAmongThoseWithHeightsMeetsThem() {
    Drawing map =
        Drawing.of(
            List.of(
                new CentreLine(
                    points(0, 0, 100, 0),
                    CrossSection.ofWidth(8, ""),
                    new Level(0, List.of(20.0, 30.0)))));
    Drawing crossed = with(map, 40, -30, 40, 30);
    assertThat(crossed.streetsAt(node(crossed, 40, 0))).hasSize(4);
    assertThat(StreetLevels.of(crossed.centreLines(), 3).overpasses()).isEmpty();
  }

  @Test
  void aTypedLengthMovesTheEnd() {
    assertThat(StreetEdits.withLength(BLOCK, street(BLOCK, 50, 0), 120).nodes())
        .containsEntry(node(BLOCK, 100, 0), new Vec2(120, 0));
  }

  @Test
  void whatMakesNoSenseIsRefusedAtItsPlace() {
    String south = street(BLOCK, 50, 0);
    assertRefused(() -> with(BLOCK, 200, 7, 200, 7), "needs a length", 200, 7);
    assertRefused(() -> with(BLOCK, 200, 7, 200.3, 7), "needs a length", 200, 7);
    assertRefused(() -> with(BLOCK, 0, 0, -20_000, 0), "10 km", -20_000, 0);
    assertRefused(
        () -> StreetEdits.moveNode(BLOCK, node(BLOCK, 0, 0), new Vec2(100, 0.2)),
        "needs a length",
        100,
        0);
    assertRefused(
        () -> StreetEdits.restyle(BLOCK, List.of(south), it -> it.withWidth(0)),
        "1 to 200 m",
        50,
        0);
    assertRefused(() -> StreetEdits.split(BLOCK, south, new Vec2(-5, 0)), "node here", 0, 0);
    Drawing fork = with(Drawing.EMPTY, 100, 0, 0, 0, 50, 50);
    assertRefused(
        () -> StreetEdits.moveNode(fork, node(fork, 50, 50), new Vec2(50, 0)),
        "on each other",
        25,
        0);
  }

  @ParameterizedTest
  @EnumSource(Growth.Pattern.class)
  void growthClosesBlocksWithinItsReach(Growth.Pattern pattern) {
    Drawing street = with(Drawing.EMPTY, 0, 0, 180, 0);
    Drawing grown =
        StreetEdits.grow(
            street,
            street.streets().keySet(),
            new Extension.Settings(
                pattern,
                200,
                90,
                Shapes2d.polygon(List.of(points(-900, -20, -900, -900, 900, -900, 900, -20))),
                6,
                1),
            StreetStyle.USUAL);
    assertThat(grown.streets().size() - grown.nodes().size() + 1)
        .as("blocks, by Euler")
        .isGreaterThan(2);
    assertThat(grown.nodes()).containsAllEntriesOf(street.nodes());
    grown
        .nodes()
        .forEach(
            (id, place) -> {
              assertThat(new Edge(Vec2.ZERO, new Vec2(180, 0)).distanceTo(place))
                  .isLessThan(200.01);
              assertThat(place.y()).isGreaterThan(-14);
              assertThat(street.nodes().containsKey(id) || grown.streetsAt(id).size() > 1).isTrue();
            });
  }
}
