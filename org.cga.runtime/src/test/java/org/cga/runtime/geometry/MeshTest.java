package org.cga.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;
import static org.cga.runtime.geometry.Near.randomPoint;

import java.util.List;
import java.util.Random;
import org.cga.runtime.geometry.cut.Solids;
import org.junit.jupiter.api.Test;

class MeshTest {
  private static final Mesh BOX = Solids.box(new Vec3(1, 2, 3), new Vec3(2, 3, 4));
  private static final List<Vec3> TRIANGLE =
      List.of(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(0, 3, 0));

  @Test
  void aBoxHasTheMeasuresOfItsSides() {
    assertThat(BOX.area()).isCloseTo(2 * (6 + 8 + 12), CLOSE);
    assertThat(BOX.signedVolume()).isCloseTo(24, CLOSE);
    assertThat(BOX.bounds()).isEqualTo(new Bounds(new Vec3(1, 2, 3), new Vec3(3, 5, 7)));
    assertThat(BOX.bounds().longestAxis()).isEqualTo(Axis.Z);
    assertThat(BOX.reach()).isGreaterThanOrEqualTo(new Vec3(3, 5, 7).length());
  }

  @Test
  void aHoleIsLeftOutWhicheverWayItRuns() {
    List<Vec3> hole = List.of(new Vec3(0.5, 0.5, 0), new Vec3(1.5, 0.5, 0), new Vec3(0.5, 1.5, 0));
    for (List<Vec3> ring : List.of(hole, List.of(hole.get(2), hole.get(1), hole.get(0)))) {
      Mesh mesh = Mesh.polygon(TRIANGLE, List.of(ring));
      assertNear(mesh.areaVector(mesh.faces().get(0)), new Vec3(0, 0, 5.5));
    }
  }

  @Test
  void aFaceInLineHasNoNormal() {
    Mesh line = Mesh.polygon(List.of(Vec3.ZERO, Vec3.ONE, Vec3.ONE.times(2)));
    assertThat(line.normal(line.faces().get(0))).isEqualTo(Vec3.ZERO);
  }

  @Test
  void mapCoordinatesLoseNeitherAreaNorVolume() {
    Mesh far = BOX.transformed(Transform.translation(new Vec3(2_683_000.1, 400, -1_247_000.7)));
    assertThat(far.area()).isCloseTo(52, within(1e-7));
    assertThat(far.signedVolume()).isCloseTo(24, within(1e-7));
  }

  @Test
  void aWarpedTopCountsAtItsMeanHeightWhicheverCornerComesFirst() {
    Mesh cube = Solids.box(Vec3.ZERO, Vec3.ONE);
    Mesh raised =
        cube.withPositions(
            cube.positions().stream()
                .map(it -> it.equals(Vec3.ONE) ? new Vec3(1, 2, 1) : it)
                .toList());
    for (int turn = 0; turn < 4; turn++) {
      assertThat(raised.signedVolume()).isCloseTo(1.25, CLOSE);
      raised =
          raised.mapFaces(
              face ->
                  face.mapRings(
                      ring -> List.of(ring.get(1), ring.get(2), ring.get(3), ring.get(0))));
    }
  }

  @Test
  void anyAffineMapScalesTheVolumeByItsDeterminantAndKeepsNormalsUpright() {
    Random random = new Random(1);
    Mesh shaded =
        BOX.mapFaces(face -> face.mapCorners(corner -> corner.withNormal(BOX.normal(face))));
    for (int round = 0; round < 50; round++) {
      Transform map =
          new Transform(
              randomPoint(random), randomPoint(random), randomPoint(random), randomPoint(random));
      Mesh mapped = shaded.transformed(map);
      assertThat(mapped.signedVolume())
          .isCloseTo(24 * map.x().dot(map.y().cross(map.z())), within(1e-7));
      mapped
          .faces()
          .forEach(face -> assertNear(face.outline().get(0).normal(), mapped.normal(face)));
    }
  }

  @Test
  void scalingByZeroFlattensPositionsButNotNormals() {
    Vec3 slanted = new Vec3(0.6, 0, 0.8);
    Mesh flat = BOX.mapCorners(corner -> corner.withNormal(slanted)).scaled(new Vec3(1, 1, 0));
    assertThat(flat.bounds().size()).isEqualTo(new Vec3(2, 3, 0));
    assertNear(flat.faces().get(0).outline().get(0).normal(), slanted);
  }

  @Test
  void aReversedFaceKeepsItsFirstEdgeAndTheTagsOfEachEdge() {
    Face face =
        Face.of(0, 1, 2, 3).mapCorners(it -> it.withEdgeTags(Tags.of("from" + it.vertex())));
    List<Corner> reversed = face.reversed().outline();
    assertThat(reversed).map(Corner::vertex).containsExactly(1, 0, 3, 2);
    assertThat(reversed)
        .map(it -> it.edgeTags().names().get(0))
        .containsExactly("from0", "from3", "from2", "from1");
    assertThat(BOX.mapFaces(Face::reversed).signedVolume()).isCloseTo(-24, CLOSE);
  }

  @Test
  void meshesSideBySideShareNoVertex() {
    Mesh both = Mesh.concat(List.of(BOX, BOX.withVertexTags(vertex -> Tags.of("v" + vertex))));
    assertThat(both.positions()).hasSize(16);
    assertThat(both.signedVolume()).isCloseTo(48, CLOSE);
    assertThat(both.vertexTags(3)).isEqualTo(Tags.NONE);
    assertThat(both.vertexTags(8 + 3)).isEqualTo(Tags.of("v3"));
  }

  @Test
  void oneFaceAloneKeepsItsPointsAndTheirTags() {
    Mesh tagged = BOX.withVertexTags(vertex -> Tags.of(BOX.positions().get(vertex).toString()));
    Face top = tagged.faces().get(1);
    Mesh alone = tagged.withOnly(List.of(top));
    assertThat(alone.positions()).isEqualTo(tagged.positionsOf(top.outline()));
    assertThat(alone.vertexTags(2)).isEqualTo(Tags.of(alone.positions().get(2).toString()));
  }

  @Test
  void aMeshCannotBeChangedAndKeepsItsNumberOfVertices() {
    assertThatThrownBy(() -> BOX.positions().set(0, Vec3.ZERO))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> BOX.withPositions(TRIANGLE))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aVertexThatIsNoNumberShowsInTheReach() {
    Mesh broken = Mesh.polygon(List.of(Vec3.ZERO, new Vec3(Double.NaN, 0, 0), Vec3.ONE));
    assertThat(Double.isFinite(broken.reach())).isFalse();
  }
}
