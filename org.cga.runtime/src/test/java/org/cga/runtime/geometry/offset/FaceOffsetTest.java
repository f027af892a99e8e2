package org.cga.runtime.geometry.offset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.offset.FaceOffset.Keep;
import org.junit.jupiter.api.Test;

class FaceOffsetTest {
  private static final Mesh SQUARE = square(0);

  @Test
  void aStripStartsWithTheEdgeThatItComesFrom() {
    assertThat(firstEdge(FaceOffset.offset(SQUARE, -1, Keep.STRIPS)))
        .containsExactly(new Vec3(0, 0, 0), new Vec3(10, 0, 0));
    assertThat(firstEdge(FaceOffset.offset(SQUARE, 1, Keep.STRIPS)))
        .containsExactly(new Vec3(0, 0, 0), new Vec3(10, 0, 0));
  }

  @Test
  void theMovedPolygonKeepsItsFirstEdge() {
    assertThat(firstEdge(FaceOffset.offset(SQUARE, -1, Keep.ALL)))
        .containsExactly(new Vec3(1, 1, 0), new Vec3(9, 1, 0));
  }

  @Test
  void aWarpedFaceIsNotFlattened() {
    Mesh saddle = square(1);
    Mesh result = FaceOffset.offset(saddle, -0.01, Keep.ALL);

    assertThat(result.positions()).containsAll(saddle.positions());
    List<Vec3> inner = result.positionsOf(result.faces().get(0).outline());
    for (int i = 0; i < inner.size(); i++) {
      assertThat(inner.get(i).distanceTo(saddle.positions().get(i))).isLessThan(0.02);
    }
  }

  @Test
  void aFaceWithoutAreaGivesNothing() {
    Mesh line = Mesh.polygon(List.of(Vec3.ZERO, new Vec3(4, 0, 0), new Vec3(9, 0, 0)));

    assertThat(FaceOffset.offset(line, -1, Keep.ALL).isEmpty()).isTrue();
  }

  /** Ten metres wide, with every other corner raised by {@code warp}. */
  private static Mesh square(double warp) {
    return Mesh.polygon(
        List.of(Vec3.ZERO, new Vec3(10, 0, warp), new Vec3(10, 10, 0), new Vec3(0, 10, warp)));
  }

  private static List<Vec3> firstEdge(Mesh mesh) {
    return mesh.positionsOf(mesh.faces().get(0).outline()).subList(0, 2);
  }
}
