package org.cga.runtime.geometry.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;

class SubdivisionTest {
  private static final FlatFace SQUARE =
      PieceChecks.flat(PieceChecks.lot("POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"));
  private static final List<Segment> CROSS = List.of(segment(4, -1, 4, 11), segment(-1, 3, 11, 3));

  @Test
  void cutsThatCrossMakeFourCells() {
    assertThat(Subdivision.of(SQUARE, CROSS).cells())
        .map(cell -> (float) cell.area())
        .containsExactlyInAnyOrder(12f, 18f, 28f, 42f);
  }

  @Test
  void aCutThatEndsInsideOrRunsAlongAnEdgeDividesNothing() {
    assertThat(Subdivision.of(SQUARE, List.of(segment(4, 0, 4, 5), segment(2, 10, 12, 10))).cells())
        .map(cell -> (float) cell.area())
        .containsExactly(100f);
  }

  @Test
  void cellsOfOneLabelJoinOnlyAcrossEdges() {
    Subdivision cells = Subdivision.of(SQUARE, CROSS);
    int[] corner = cells.cells().stream().mapToInt(cell -> cell.area() < 13 ? 1 : 0).toArray();
    int[] chequered =
        cells.cells().stream()
            .mapToInt(cell -> cell.area() < 13 || cell.area() > 41 ? 1 : 0)
            .toArray();
    assertThat(cells.regions(corner))
        .map(region -> (float) region.polygon().area())
        .containsExactlyInAnyOrder(12f, 88f);
    assertThat(cells.regions(chequered)).hasSize(4);
  }

  @Test
  void cellsFillAnyFaceAndLookTheSameWay() {
    Footprints.forEach(
        40,
        (rings, random) -> {
          Mesh lot = PieceChecks.lot(rings);
          FlatFace face = PieceChecks.flat(lot);
          List<Segment> edges = face.edges();
          List<Segment> cuts = new ArrayList<>();
          for (int cut = 0; cut < 4; cut++) {
            cuts.add(
                new Segment(
                    edges.get(random.nextInt(edges.size())).start(),
                    edges.get(random.nextInt(edges.size())).pointAt(random.nextDouble())));
          }
          Mesh pieces =
              PieceMesher.meshOf(
                  Subdivision.of(face, cuts).cells().stream()
                      .map(cell -> FacePiece.of(face, cell))
                      .toList());
          assertThat(pieces.area()).isCloseTo(lot.area(), within(1e-5 * face.size() * face.size()));
          assertThat(pieces.faces()).allMatch(piece -> pieces.normal(piece).y() > 0.99);
        });
  }

  @Test
  void piecesShareTheVerticesAtWhichTheyMeet() {
    Mesh mesh =
        PieceMesher.meshOf(
            Subdivision.of(SQUARE, CROSS).cells().stream()
                .map(cell -> FacePiece.of(SQUARE, cell))
                .toList());
    assertThat(mesh.positions()).hasSize(9);
  }

  @Test
  void overlappingSegmentsGiveEachStretchOnce() {
    assertThat(Linework.noded(List.of(segment(0, 0, 3, 0), segment(7, 0, 1, 0)), 1e-6))
        .map(Segment::length)
        .containsExactlyInAnyOrder(1.0, 2.0, 4.0);
  }

  @Test
  void pointsInLineGoUnlessTheyMustStay() {
    Polygon triangle =
        Polygon.ofRings(Footprints.parse("POLYGON ((0 0, 1 0, 2 0, 4 0, 0 4, 0 0))"));
    assertThat(
            Straightener.straightened(triangle, new Vec2(2, 0)::equals, 1e-6)
                .orElseThrow()
                .outline())
        .containsExactlyInAnyOrder(Vec2.ZERO, new Vec2(2, 0), new Vec2(4, 0), new Vec2(0, 4));
  }

  private static Segment segment(double fromX, double fromY, double toX, double toY) {
    return new Segment(new Vec2(fromX, fromY), new Vec2(toX, toY));
  }
}
