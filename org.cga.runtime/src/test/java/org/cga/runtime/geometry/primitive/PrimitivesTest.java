package org.cga.runtime.geometry.primitive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class PrimitivesTest {
  @Test
  void flatOnesLookUp() {
    Mesh quad = Primitives.quad();
    Mesh disk = Primitives.disk(6);
    assertNear(quad.areaVector(quad.faces().get(0)), Vec3.UNIT_Y);
    assertNear(disk.areaVector(disk.faces().get(0)), new Vec3(0, regularArea(6), 0));
  }

  @Test
  void theCubeHasItsFacesInCityEnginesOrder() {
    Mesh cube = Primitives.cube();
    assertThat(cube.faces())
        .map(cube::normal)
        .containsExactly(
            new Vec3(0, -1, 0),
            Vec3.UNIT_Y,
            Vec3.UNIT_Z,
            Vec3.UNIT_X,
            new Vec3(0, 0, -1),
            new Vec3(-1, 0, 0));
    assertSolid(cube, 1);
  }

  @Test
  void cylindersAndConesHaveTheVolumesOverTheirBases() {
    for (int sides = 3; sides < 20; sides++) {
      assertSolid(Primitives.cylinder(sides), regularArea(sides));
      assertSolid(Primitives.cone(sides), regularArea(sides) / 3);
    }
  }

  @Test
  void aSphereGoesFromAnOctahedronToABall() {
    assertSolid(Primitives.sphere(4, 2), 1.0 / 6);
    Mesh ball = Primitives.sphere(64, 64);
    assertThat(ball.signedVolume()).isBetween(0.99 * Math.PI / 6, Math.PI / 6);
    assertThat(ball.positions())
        .allSatisfy(
            point -> assertThat(point.distanceTo(new Vec3(0, 0.5, 0))).isCloseTo(0.5, CLOSE));
  }

  /** That of a regular polygon in a circle whose diameter is one. */
  private static double regularArea(int sides) {
    return sides * Math.sin(2 * Math.PI / sides) / 8;
  }

  private static void assertSolid(Mesh mesh, double volume) {
    assertThat(Topology.of(mesh).isClosed()).isTrue();
    assertThat(mesh.signedVolume()).isCloseTo(volume, CLOSE);
    assertThat(mesh.bounds().min().y()).isCloseTo(0, CLOSE);
    assertThat(mesh.faces()).flatMap(Face::corners).allMatch(corner -> corner.uvs().has(0));
  }
}
