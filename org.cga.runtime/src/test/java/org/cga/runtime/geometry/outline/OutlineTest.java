package org.cga.runtime.geometry.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.List;
import java.util.Random;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.partition.PieceChecks;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void overlappingBoxesCastOneShadowThatLooksUp() {
    Mesh shadow =
        Silhouette.of(
            Mesh.concat(
                List.of(
                    Solids.box(Vec3.ZERO, new Vec3(4, 1, 4)),
                    Solids.box(new Vec3(2, 5, 2), new Vec3(4, 1, 4)))));
    assertThat(shadow.faces())
        .singleElement()
        .satisfies(face -> assertNear(shadow.areaVector(face), new Vec3(0, 16 + 16 - 4, 0)));
    assertThat(shadow.positions()).hasSize(8).allMatch(point -> point.y() == 0);
  }

  @Test
  void aTurnedCubeCastsTheShadowsOfThreeFaces() {
    Random random = new Random(3);
    for (int round = 0; round < 30; round++) {
      Rotation turn = Solids.randomTurn(random);
      Mesh cube =
          Solids.box(Vec3.ZERO, Vec3.ONE).transformed(new Frame(Vec3.ONE, turn).toTransform());
      assertThat(Silhouette.of(cube).area())
          .isCloseTo(
              Math.abs(turn.x().y()) + Math.abs(turn.y().y()) + Math.abs(turn.z().y()),
              within(1e-5));
    }
  }

  @Test
  void aYardStaysOpenAndAWallCastsNothing() {
    Mesh shadow =
        Silhouette.of(
            PieceChecks.lot("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 3 6, 6 6, 6 3, 3 3))"));
    assertThat(shadow.area()).isCloseTo(72, CLOSE);
    assertThat(shadow.faces().get(0).holes()).hasSize(1);
    assertThat(Silhouette.of(Mesh.polygon(List.of(Vec3.ZERO, Vec3.UNIT_X, Vec3.UNIT_Y))).faces())
        .isEmpty();
  }

  @Test
  void anEdgeIsRectifiedAtItsMeanPositionIfItIsWithinTheAngle() {
    // The third edge is off by atan(1 / 10), which is 5.7 degrees.
    Mesh lot = PieceChecks.lot("POLYGON ((0 0, 10 0, 10 6, 0 5, 0 0))");
    assertNear(Rectifier.rectify(lot, 6).bounds().size(), new Vec3(10, 0, 5.5));
    assertThat(Rectifier.rectify(lot, 6).area()).isCloseTo(55, CLOSE);
    assertNear(Rectifier.rectify(lot, 5).bounds().size(), new Vec3(10, 0, 6));
  }
}
