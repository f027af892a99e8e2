package org.cga.runtime.geometry.recomposition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

class RecompositionTest {
  private static final Mesh WHOLE = rectangle(0, 0, 2, 2);
  private static final Mesh LEFT = rectangle(0, 0, 1, 2);
  private static final Mesh RIGHT = rectangle(1, 0, 2, 2);

  @Test
  void partsOfOneBodyAreJoinedAgain() {
    Mesh joined = Recomposition.of(WHOLE, List.of(still(LEFT), still(RIGHT))).mesh();
    assertThat(joined.positions()).hasSize(6);
    assertThat(joined.area()).isCloseTo(4, CLOSE);
  }

  @Test
  void bodiesThatOnlyTouchedStayApart() {
    assertThat(
            Recomposition.of(Mesh.concat(List.of(LEFT, RIGHT)), List.of(still(LEFT), still(RIGHT)))
                .mesh()
                .positions())
        .hasSize(8);
  }

  @Test
  void aPartThatIsMovedPullsItsNeighbourAlong() {
    Mesh joined =
        Recomposition.of(WHOLE, List.of(still(LEFT), lifted(RIGHT, 0, Fragment.Role.KEPT))).mesh();
    assertThat(joined.faces())
        .map(face -> (float) joined.area(face))
        .containsExactly((float) (2 * Math.sqrt(2)), 2f);
  }

  @Test
  void aDiscardedPartStillPulls() {
    Mesh joined =
        Recomposition.of(WHOLE, List.of(still(LEFT), lifted(RIGHT, 0, Fragment.Role.DISCARDED)))
            .mesh();
    assertThat(joined.area()).isCloseTo(2 * Math.sqrt(2), CLOSE);
  }

  @Test
  void differentMovesAddUpAndASharedOneCountsOnce() {
    Fragment left = lifted(LEFT, 0, Fragment.Role.KEPT);
    assertThat(
            Recomposition.of(WHOLE, List.of(left, lifted(RIGHT, 1, Fragment.Role.KEPT)))
                .mesh()
                .bounds()
                .max()
                .z())
        .isCloseTo(2, CLOSE);
    assertThat(
            Recomposition.of(WHOLE, List.of(left, lifted(RIGHT, 0, Fragment.Role.KEPT)))
                .mesh()
                .bounds()
                .max()
                .z())
        .isCloseTo(1, CLOSE);
  }

  @Test
  void aVertexOnANeighboursEdgeIsInsertedThere() {
    Mesh joined =
        Recomposition.of(
                WHOLE,
                List.of(still(LEFT), still(rectangle(1, 0, 2, 1)), still(rectangle(1, 1, 2, 2))))
            .mesh();
    assertThat(joined.faces()).map(face -> face.outline().size()).containsExactly(5, 4, 4);
    assertThat(joined.positions()).hasSize(8);
  }

  @Test
  void aWarpTakesBackOnlyThePointsOnItsMesh() {
    Warp warp = new Warp(WHOLE.scaled(new Vec3(3, 2, 1)), WHOLE.positions());
    assertNear(warp.undo(new Vec3(1.5, 3, 0)), new Vec3(0.5, 1.5, 0));
    assertNear(warp.undo(new Vec3(1.5, 3, 1)), new Vec3(1.5, 3, 1));
  }

  private static Fragment still(Mesh mesh) {
    return new Fragment(mesh, Map.of(), Fragment.Role.KEPT);
  }

  private static Fragment lifted(Mesh mesh, int move, Fragment.Role role) {
    return new Fragment(mesh, Map.of(move, Collections.nCopies(4, Vec3.UNIT_Z)), role);
  }

  private static Mesh rectangle(double left, double bottom, double right, double top) {
    return Mesh.polygon(
        List.of(
            new Vec3(left, bottom, 0),
            new Vec3(right, bottom, 0),
            new Vec3(right, top, 0),
            new Vec3(left, top, 0)));
  }
}
