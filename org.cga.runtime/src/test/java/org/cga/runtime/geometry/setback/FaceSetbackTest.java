package org.cga.runtime.geometry.setback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.partition.PieceChecks.area;
import static org.cga.runtime.geometry.partition.PieceChecks.assertFill;
import static org.cga.runtime.geometry.partition.PieceChecks.flat;
import static org.cga.runtime.geometry.partition.PieceChecks.lot;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class FaceSetbackTest {
  private static final int POLYGONS = Integer.getInteger("polygons", 100);

  @Test
  void aStripFollowsASteepNeighbour() {
    Mesh lot = lot("POLYGON ((0 0, 10 0, 16 8, 0 8, 0 0))");
    assertThat(area(firstEdgeBack(lot, 4).piecesOf(0))).isCloseTo(40 + 3 * 4 / 2.0, within(1e-9));
  }

  @Test
  void aStripHalvesTheAngleToAShallowNeighbour() {
    // The border turns by atan(3 / 4), half of which is atan(1 / 3).
    Mesh lot = lot("POLYGON ((0 0, 10 0, 18 6, 18 9, 0 9, 0 0))");
    assertThat(area(firstEdgeBack(lot, 3).piecesOf(0))).isCloseTo(30 - 3 / 2.0, within(1e-9));
  }

  @Test
  void aStripDoesNotJumpToAnotherWing() {
    Mesh lot = lot("POLYGON ((0 0, 10 0, 10 2, -3 2, -3 4, 10 4, 10 6, -5 6, -5 0, 0 0))");
    assertThat(area(firstEdgeBack(lot, 5).piecesOf(0))).isCloseTo(20, within(1e-9));
  }

  @Test
  void pointsInLineComeBackOnTheSetBackEdgeAndNoOthers() {
    FlatFace face = flat(lot("POLYGON ((0 0, 4 0, 10 0, 10 8, 0 8, 0 0))"));
    List<Frontage> frontages =
        List.of(
            Frontage.ofWholeEdge(0, 2, 0),
            Frontage.ofWholeEdge(1, 2, 0),
            Frontage.ofWholeEdge(2, 3, 1));
    FaceSetback setback = new FaceSetback(face, frontages);
    assertThat(setback.piecesOf(0).get(0).polygon().outline()).hasSize(6);
    assertThat(setback.remainder().get(0).polygon().outline())
        .containsExactly(
            new Vec2(0, 2), new Vec2(4, 2), new Vec2(7, 2), new Vec2(7, 8), new Vec2(0, 8));
  }

  @Test
  void manyYardsEachGetAFrameWithFrontsAndBacks() {
    FlatFace face = flat(lot(Footprints.yards(new Random(1), 6, true)));
    List<Frontage> frontages = new ArrayList<>();
    for (int edge = 0; edge < face.edges().size(); edge++) {
      frontages.add(Frontage.ofWholeEdge(edge, 1, 0));
    }
    FaceSetback setback = new FaceSetback(face, frontages);

    assertThat(setback.remainderArea()).isCloseTo(68 * 68 - 36 * 6 * 6, within(1e-6));
    assertThat(setback.piecesOf(0)).hasSize(1 + 36);
    List<Tags> tags =
        setback.piecesOf(0).stream()
            .flatMap(piece -> piece.rings().stream())
            .flatMap(List::stream)
            .map(FacePiece.Side::tags)
            .toList();
    assertThat(tags).hasSize(8 * 37);
    assertThat(tags).filteredOn(Tags.of("setback.front")::equals).hasSize(4 * 37);
    assertThat(tags).filteredOn(Tags.of("setback.back")::equals).hasSize(4 * 37);
  }

  @Test
  void stripsAndRemainderFillAnyFootprint() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          Mesh lot = lot(rings);
          FlatFace face = flat(lot);
          double[] depths = {0, 1.5, 3, 0.1 + 10 * random.nextDouble()};
          List<Frontage> frontages = new ArrayList<>();
          for (int edge = 0; edge < face.edges().size(); edge++) {
            frontages.add(Frontage.ofWholeEdge(edge, depths[random.nextInt(4)], random.nextInt(2)));
          }
          FaceSetback setback = new FaceSetback(face, frontages);
          assertFill(
              lot,
              Stream.of(setback.piecesOf(0), setback.piecesOf(1), setback.remainder())
                  .flatMap(List::stream)
                  .toList());
        });
  }

  @Test
  void whatRemainsOfAnEvenSetbackKeepsItsDistance() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          FlatFace face = flat(lot(rings));
          double depth = random.nextBoolean() ? 1.5 : 0.1 + 4 * random.nextDouble();
          List<Frontage> frontages =
              IntStream.range(0, face.edges().size())
                  .mapToObj(edge -> Frontage.ofWholeEdge(edge, depth, 0))
                  .toList();
          Geometry border = JtsPolygons.toJts(face.polygon()).getBoundary();
          for (FacePiece piece : new FaceSetback(face, frontages).remainder()) {
            Geometry rest = JtsPolygons.toJts(piece.polygon());
            assertThat(rest.distance(border))
                .as("distance of %s at %s", rest, depth)
                .isGreaterThan(0.99 * depth);
          }
        });
  }

  @Test
  void cutsThatRunAlongTheBorderLoseNothing() {
    Random random = new Random(1);
    for (int trial = 0; trial < 4 * POLYGONS; trial++) {
      List<Vec2> outline =
          Stream.of(new Vec2(0, 0), new Vec2(7, 0), new Vec2(7, 3.6), new Vec2(0, 3.6))
              .map(
                  corner ->
                      corner.plus(
                          new Vec2(random.nextGaussian(), random.nextGaussian()).times(0.03)))
              .toList();
      Mesh lot = lot(List.of(outline));
      List<Frontage> frontages =
          IntStream.range(0, 4)
              .mapToObj(edge -> Frontage.ofWholeEdge(edge, 3, Math.min(edge, 1)))
              .toList();
      FaceSetback setback = new FaceSetback(flat(lot), frontages);
      assertThat(area(setback.piecesOf(0)) + area(setback.piecesOf(1)))
          .as(Footprints.print(List.of(outline)))
          .isCloseTo(lot.area(), within(1e-4));
    }
  }

  private static FaceSetback firstEdgeBack(Mesh lot, double depth) {
    return new FaceSetback(flat(lot), List.of(Frontage.ofWholeEdge(0, depth, 0)));
  }
}
