package org.cga.runtime.geometry.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.PieceChecks;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class BodyBuilderTest {
  private static final Mesh LOT = PieceChecks.lot("POLYGON ((0 0, 6 0, 6 4, 0 4, 0 0))");
  private static final BaseFace BASE = BaseFace.of(LOT, LOT.faces().get(0));

  private final BodyBuilder builder = new BodyBuilder(role -> Tags.of(role.name()));

  @Test
  void slopesOnABaseMakeAClosedPyramid() {
    builder.addLevel(BASE, pyramid(3));
    Mesh body = builder.build();
    assertThat(Topology.of(body).isClosed()).isTrue();
    assertThat(body.signedVolume()).isCloseTo(6 * 4 * 3 / 3.0, CLOSE);
    assertThat(body.faces())
        .map(face -> face.surface().tags().names().get(0))
        .containsExactly("BOTTOM", "SLOPE", "SLOPE", "SLOPE", "SLOPE");
  }

  @Test
  void aBodyThatHangsBelowItsBaseStillLooksOutwards() {
    builder.addStretched(BASE, pyramid(3), -2);
    Mesh body = builder.build();
    assertThat(body.bounds().min().y()).isCloseTo(-6, CLOSE);
    assertThat(body.signedVolume()).isCloseTo(6 * 4 * 6 / 3.0, CLOSE);
  }

  @Test
  void aSlopeSeenFromAboveHasASmallerPlanAndARise() {
    Mesh slope =
        Mesh.polygon(List.of(Vec3.ZERO, new Vec3(2, 0, 0), new Vec3(2, 3, -4), new Vec3(0, 3, -4)));
    BaseFace fromAbove = BaseFace.along(slope, slope.faces().get(0), Vec3.UNIT_Y);
    BaseFace fromFront = BaseFace.of(slope, slope.faces().get(0));
    assertThat(fromAbove.plan().area()).isCloseTo(8, CLOSE);
    assertThat(fromAbove.rise()).isCloseTo(3, CLOSE);
    assertThat(fromFront.plan().area()).isCloseTo(10, CLOSE);
    assertThat(fromFront.rise()).isZero();
  }

  @Test
  void thePlanTurnsToAnEdgeWhoseIndexWraps() {
    assertThat(BASE.edgeAt(-1)).isEqualTo(3);
    assertNear(BASE.turnedToEdge(5).edgeVector(1), new Vec2(4, 0));
    assertNear(BASE.turnedAcrossEdge(0).edgeVector(1), new Vec2(4, 0));
  }

  private static List<Panel> pyramid(double height) {
    List<Segment> edges = Segment.ofPolygon(BASE.plan());
    Vec3 apex = Panel.above(new Vec2(3, 2), height);
    List<Panel> slopes = new ArrayList<>();
    for (Segment edge : edges) {
      slopes.add(
          new Panel(
              FaceRole.SLOPE,
              slopes.size(),
              List.of(List.of(Panel.above(edge.start(), 0), Panel.above(edge.end(), 0), apex))));
    }
    return slopes;
  }
}
