package org.cga.runtime.geometry.cleanup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.partition.PieceChecks.lot;

import java.util.List;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.junit.jupiter.api.Test;

class CleanupTest {
  private static final Mesh SQUARE = lot("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))");

  @Test
  void joiningTheTrianglesOfAnyFootprintGivesItBack() {
    Footprints.forEach(
        Integer.getInteger("polygons", 60),
        (rings, random) -> {
          Mesh lot = lot(rings);
          Mesh triangles = lot.withOnly(Triangulator.triangles(lot, lot.faces().get(0)));
          Mesh joined = NeedlessFaces.removeSmall(CoplanarFaces.join(triangles, 0.001), 1e-9);
          assertThat(joined.faces()).hasSize(1);
          assertThat(joined.area()).isCloseTo(lot.area(), within(1e-6));
        });
  }

  @Test
  void aTextureSeamKeepsItsEdge() {
    List<Face> halves = Triangulator.triangles(SQUARE, SQUARE.faces().get(0));
    Face textured = halves.get(1).mapCorners(corner -> corner.withUvs(Uvs.of(Vec2.ZERO)));
    assertThat(CoplanarFaces.join(SQUARE.withOnly(List.of(halves.get(0), textured)), 10).faces())
        .hasSize(2);
  }

  @Test
  void aFaceThatRepeatsAnotherGoesWhicheverWayItLooks() {
    Face face = SQUARE.faces().get(0);
    Mesh doubled = Mesh.concat(List.of(SQUARE, SQUARE.withOnly(List.of(face.reversed()))));
    Mesh single = NeedlessFaces.removeDuplicates(VertexMerger.merge(doubled, 1e-6));
    assertThat(single.faces()).extracting(single::normal).containsExactly(SQUARE.normal(face));
  }

  @Test
  void aHoleSmallerThanTheMergeDistanceCloses() {
    Mesh pierced = lot("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (2 2, 2 2.1, 2.1 2, 2 2))");
    assertThat(VertexMerger.merge(pierced, 0.2).area()).isEqualTo(16);
  }

  @Test
  void theEdgeThatTakesInTheFirstEdgeStaysFirst() {
    Mesh cleaned = CollinearVertices.remove(lot("POLYGON ((1 0, 4 0, 4 4, 0 4, 0 0, 1 0))"), 0.001);
    assertThat(cleaned.positionsOf(cleaned.faces().get(0).outline())).isEqualTo(SQUARE.positions());
  }
}
