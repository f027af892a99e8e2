package org.cga.runtime.geometry.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton.Face;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.Skeleton.Side;
import org.junit.jupiter.api.Test;

class StraightSkeletonTest {
  private static final String RECTANGLE = "POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))";
  private static final String COURTYARD =
      "POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0), (6 6, 6 14, 14 14, 14 6, 6 6))";

  @Test
  void rectangleHasTwoTrapezoidsAndTwoTriangles() {
    Skeleton skeleton = StraightSkeleton.of(Footprints.parse(RECTANGLE));

    assertThat(skeleton.faces()).extracting(Face::edge).containsExactly(0, 1, 2, 3);
    assertThat(skeleton.faces().get(0).boundary())
        .extracting(Node::position)
        .containsExactly(new Vec2(0, 0), new Vec2(20, 0), new Vec2(15, 5), new Vec2(5, 5));
    assertThat(skeleton.faces().get(1).boundary()).hasSize(3);
    assertThat(skeleton.duration()).isEqualTo(5);
    assertThat(skeleton.front()).isEmpty();
  }

  @Test
  void roundedSquareFarFromTheOriginHasOneApex() {
    Skeleton skeleton =
        StraightSkeleton.of(
            Footprints.parse(
                "POLYGON ((385000 6672000, 385008.660254 6672005, 385003.660254 6672013.660254,"
                    + " 384995 6672008.660254, 385000 6672000))"));

    assertThat(skeleton.nodes()).hasSize(5);
    assertThat(skeleton.duration()).isCloseTo(5, within(1e-5));
  }

  @Test
  void pointsInLineKeepAFaceEachAndRepeatedPointsGetNone() {
    Skeleton skeleton =
        StraightSkeleton.of(Footprints.parse("POLYGON ((0 0, 8 0, 8 0, 20 0, 20 10, 0 10, 0 0))"));

    assertThat(skeleton.faces()).extracting(Face::edge).containsExactly(0, 2, 3, 4, 5);
    assertThat(skeleton.corners().get(1)).isSameAs(skeleton.corners().get(2));
    assertThat(Measures.planArea(skeleton.faces().get(0))).isCloseTo(27.5, within(1e-9));
  }

  @Test
  void courtyardGetsARingOfRidges() {
    Skeleton skeleton = StraightSkeleton.of(Footprints.parse(COURTYARD));

    assertThat(skeleton.faces()).hasSize(8).allMatch(face -> face.boundary().size() == 4);
    assertThat(skeleton.duration()).isCloseTo(3, within(1e-9));
  }

  @Test
  void edgesThatStandStillBecomeGables() {
    SpeedStage gabled = new SpeedStage(Double.POSITIVE_INFINITY, edge -> edge % 2 == 0 ? 1 : 0);
    Skeleton skeleton = StraightSkeleton.inward(Footprints.parse(RECTANGLE), List.of(gabled));

    assertThat(skeleton.faces().get(1).isWall()).isTrue();
    assertThat(skeleton.faces().get(1).boundary())
        .extracting(Node::position)
        .containsExactly(new Vec2(20, 0), new Vec2(20, 10), new Vec2(20, 5));
  }

  @Test
  void offsetByExactlyHalfTheWidthLeavesNothing() {
    assertThat(inset(RECTANGLE, 5).front()).isEmpty();
    assertThat(Measures.frontArea(inset(RECTANGLE, 4.999))).isCloseTo(0.020004, within(1e-9));
  }

  @Test
  void frontKeepsHolesAndTheOrderOfEdges() {
    List<List<Side>> rings = inset(COURTYARD, 1).front().get(0).rings();

    assertThat(rings.get(0)).extracting(Side::edge).containsExactly(0, 1, 2, 3);
    assertThat(rings.get(1)).extracting(Side::edge).containsExactly(4, 5, 6, 7);
    assertThat(rings.get(1).get(0).start().position()).isEqualTo(new Vec2(5, 5));
  }

  @Test
  void growingClosesANarrowGateIntoAHole() {
    String gated =
        "POLYGON ((0 0, 9 0, 9 4, 4 4, 4 16, 16 16, 16 4, 10 4, 10 0, 20 0, 20 20, 0 20, 0 0))";
    Skeleton grown =
        StraightSkeleton.outward(Footprints.parse(gated), List.of(SpeedStage.uniform(1)));

    assertThat(grown.front()).hasSize(1);
    assertThat(grown.front().get(0).rings()).hasSize(2);
    assertThat(Measures.frontArea(grown)).isCloseTo(22 * 22 - 10 * 10, within(1e-9));
  }

  @Test
  void theTipOfASliverGrowsByTenTimesTheDistanceAtMost() {
    List<List<Vec2>> sliver = Footprints.parse("POLYGON ((0 -0.001, 20 0, 0 0.001, 0 -0.001))");
    Skeleton grown = StraightSkeleton.outward(sliver, List.of(SpeedStage.uniform(0.5)));

    assertThat(grown.nodes().stream().mapToDouble(node -> node.position().x()).max().orElseThrow())
        .isCloseTo(25, within(1e-6));
    assertThat(grown.front().get(0).rings().get(0)).hasSize(4);
  }

  @Test
  void slopeClosesAgainBehindAWalledHole() {
    SpeedStage frontOnly = new SpeedStage(18, edge -> edge == 0 ? 1 : 0);
    Skeleton skeleton = StraightSkeleton.inward(Footprints.parse(COURTYARD), List.of(frontOnly));

    assertThat(skeleton.faces().get(0).rings()).hasSize(2);
    assertThat(skeleton.front().get(0).rings().get(0)).hasSize(4);
    assertThat(Measures.frontArea(skeleton)).isCloseTo(40, within(1e-9));
  }

  @Test
  void neighboursInLineWithDifferentSpeedsKeepTheirLanes() {
    Skeleton skeleton =
        StraightSkeleton.inward(
            Footprints.parse("POLYGON ((0 0, 8 0, 20 0, 20 10, 0 10, 0 0))"),
            List.of(new SpeedStage(2, edge -> edge == 0 ? 1 : 0)));

    assertThat(skeleton.faces()).filteredOn(Face::filler).extracting(Face::edge).containsExactly(1);
    assertThat(Measures.frontArea(skeleton)).isCloseTo(200 - 8 * 2, within(1e-9));
  }

  @Test
  void anEdgeLeavesAFaceForEachOfItsSpeeds() {
    List<SpeedStage> stages =
        List.of(new SpeedStage(3, edge -> 0), new SpeedStage(5, edge -> edge == 0 ? 2 : 0));
    Skeleton skeleton = StraightSkeleton.inward(Footprints.parse(RECTANGLE), stages);

    assertThat(skeleton.faces()).extracting(Face::edge).containsExactly(0, 0, 1, 2, 3);
    assertThat(skeleton.faces().get(2).boundary()).hasSize(5);
    assertThat(Measures.frontArea(skeleton)).isCloseTo(20 * 6, within(1e-9));
  }

  @Test
  void refusesAnOutlineThatCrossesItself() {
    List<List<Vec2>> bowTie = Footprints.parse("POLYGON ((0 0, 20 0, 4 12, 8 12, 0 0))");

    assertThatThrownBy(() -> StraightSkeleton.of(bowTie))
        .isInstanceOf(GeometryException.class)
        .hasMessageContaining("crosses itself");
  }

  private static Skeleton inset(String polygon, double distance) {
    return StraightSkeleton.inward(
        Footprints.parse(polygon), List.of(SpeedStage.uniform(distance)));
  }
}
