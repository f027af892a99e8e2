package org.cga.runtime.geometry.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.junit.jupiter.api.Test;

class TopologyTest {
  private static final Mesh BOX = Solids.box(Vec3.ZERO, Vec3.ONE);

  @Test
  void anyPrismObeysEulersFormula() {
    Footprints.forEach(
        40,
        (rings, random) -> {
          int corners = rings.stream().mapToInt(List::size).sum();
          if (rings.stream().flatMap(List::stream).distinct().count() < corners) {
            return;
          }
          Mesh prism = Solids.prism(rings, 1);
          Topology topology = Topology.of(prism);
          int holes = rings.size() - 1;
          // Each hole is a handle, and a further ring in both the bottom and the top.
          assertThat(
                  prism.positions().size()
                      - topology.edges().size()
                      + prism.faces().size()
                      - 2 * holes)
              .isEqualTo(2 - 2 * holes);
          assertThat(topology.isClosed()).isTrue();
        });
  }

  @Test
  void neighboursRunAlongTheirEdgeAgainstEachOther() {
    Topology topology = Topology.of(BOX);
    assertThat(topology.faceEdges())
        .hasSize(24)
        .allSatisfy(
            edge -> {
              assertThat(topology.opposite(edge).orElseThrow().start().vertex())
                  .isEqualTo(edge.end().vertex());
              assertThat(topology.faceEdges().get(edge.next()).previous()).isEqualTo(edge.index());
              assertThat(topology.edgeBetween(edge.end().vertex(), edge.start().vertex()))
                  .contains(topology.edgeOf(edge));
              assertThat(topology.edgesAt(edge.start().vertex())).hasSize(3);
            });
  }

  @Test
  void aBoxWithoutAFaceHasFourBorderEdges() {
    Topology open = Topology.of(BOX.withOnly(BOX.faces().subList(1, 6)));
    assertThat(open.edges()).filteredOn(MeshEdge::isBorder).hasSize(4);
    assertThat(open.isWatertight()).isFalse();
  }

  @Test
  void positionsDoNotConnect() {
    assertThat(ConnectedParts.ofFaces(Topology.of(Mesh.concat(List.of(BOX, BOX)))))
        .containsExactly(List.of(0, 1, 2, 3, 4, 5), List.of(6, 7, 8, 9, 10, 11));
  }

  @Test
  void boxesThatShareAnEdgeAreParted() {
    Mesh touching =
        VertexPool.welded(Mesh.concat(List.of(BOX, Solids.box(new Vec3(1, 1, 0), Vec3.ONE))), 1e-6);
    assertThat(Topology.of(touching).isWatertight()).isTrue();
    assertThat(Topology.of(touching).isClosed()).isFalse();
    Mesh parted = NonManifoldEdges.parted(touching);
    assertThat(Topology.of(parted).isClosed()).isTrue();
    assertThat(parted.signedVolume()).isCloseTo(2, CLOSE);
  }

  @Test
  void theNormalsOfACubesEdgesAndVerticesPointAwayFromItsCentre() {
    Topology topology = Topology.of(BOX);
    AverageNormals normals = new AverageNormals(topology);
    Vec3 centre = BOX.bounds().center();
    for (MeshEdge edge : topology.edges()) {
      Vec3 start = BOX.positions().get(edge.start());
      assertNear(
          normals.ofEdge(edge),
          start.towards(BOX.positions().get(edge.end()), 0.5).minus(centre).normalized());
      assertNear(normals.ofVertex(edge.start()), start.minus(centre).normalized());
    }
  }

  @Test
  void aSetIsNamedByItsLowestMember() {
    DisjointSets sets = new DisjointSets(5);
    sets.join(4, 3);
    sets.join(1, 4);
    assertThat(IntStream.range(0, 5).map(sets::find)).containsExactly(0, 1, 2, 1, 1);
  }
}
