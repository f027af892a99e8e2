package org.cga.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cga.runtime.geometry.Near.CLOSE;

import java.util.List;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.primitive.Primitives;
import org.junit.jupiter.api.Test;

class MeshBuilderTest {
  private final MeshBuilder builder = new MeshBuilder();

  @Test
  void polygonsShareTheVerticesThatTheyHaveInCommon() {
    builder.addPolygon(List.of(Vec3.ZERO, Vec3.UNIT_X, Vec3.UNIT_Y), List.of());
    builder.addPolygon(List.of(new Vec3(-0.0, 0, 0), Vec3.UNIT_Y, Vec3.UNIT_Z), List.of());
    Mesh mesh = builder.build();
    assertThat(mesh.positions()).hasSize(4);
    assertThat(mesh.faces().get(1).outline()).map(Corner::vertex).containsExactly(0, 2, 3);
  }

  @Test
  void aVertexThatIsAddedIsNeverShared() {
    assertThat(
            List.of(
                builder.addVertex(Vec3.ONE),
                builder.addVertex(Vec3.ONE),
                builder.sharedVertex(Vec3.ONE),
                builder.sharedVertex(Vec3.ONE)))
        .containsExactly(0, 1, 2, 2);
  }

  @Test
  void aFaceNeedsThreeCorners() {
    assertThatThrownBy(() -> builder.addFace(Face.of(0, 1)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aBuiltMeshDoesNotFollowItsBuilder() {
    builder.addLoosePoint(Corner.at(builder.addVertex(Vec3.ONE)));
    builder.tagVertex(0, Tags.of("b"));
    Mesh first = builder.build();
    builder.tagVertex(0, Tags.of("a"));
    builder.addLoosePoint(Corner.at(builder.addVertex(Vec3.ZERO)));
    assertThat(first.loosePoints()).hasSize(1);
    assertThat(first.positions()).hasSize(1);
    assertThat(first.vertexTags(0)).isEqualTo(Tags.of("b"));
    assertThat(builder.build().vertexTags(0).names()).containsExactly("a", "b");
  }

  @Test
  void looseElementsFollowTheirVertices() {
    builder.append(Solids.box(Vec3.ZERO, Vec3.ONE));
    builder.addLooseEdge(
        new LooseEdge(
            Corner.at(builder.addVertex(new Vec3(5, 0, 0))),
            Corner.at(builder.addVertex(new Vec3(6, 0, 0)))));
    Mesh twice = Mesh.concat(List.of(builder.build(), builder.build())).looseElements();
    assertThat(twice.faces()).isEmpty();
    assertThat(twice.positions()).hasSize(4);
    assertThat(twice.looseEdges())
        .map(edge -> twice.position(edge.end()).x())
        .containsExactly(6.0, 6.0);
  }

  @Test
  void aCopierBringsEachVertexOnceFromSmallAndLargeMeshes() {
    for (int sides : List.of(4, 3000)) {
      Mesh source = Primitives.cylinder(sides);
      MeshBuilder copy = new MeshBuilder();
      MeshBuilder.Copier copier = copy.copierFrom(source);
      copier.addFace(source.faces().get(2));
      copier.addFace(source.faces().get(3));
      assertThat(copy.build().positions()).hasSize(6);
      assertThat(copy.build().area()).isCloseTo(2 * Math.sin(Math.PI / sides), CLOSE);
    }
  }
}
