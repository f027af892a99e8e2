package org.cga.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.assertNear;

import org.junit.jupiter.api.Test;

class TransformTest {
  private static final Transform STRETCH = Transform.scaling(new Vec3(2, 3, 4));
  private static final Transform SHIFT = Transform.translation(Vec3.ONE);

  @Test
  void mapsFollowEachOtherInReadingOrder() {
    assertThat(STRETCH.then(SHIFT).applyToPoint(Vec3.ONE)).isEqualTo(new Vec3(3, 4, 5));
    assertThat(SHIFT.then(STRETCH).applyToPoint(Vec3.ONE)).isEqualTo(new Vec3(4, 6, 8));
  }

  @Test
  void aDirectionIsNotMoved() {
    assertThat(STRETCH.then(SHIFT).applyToDirection(Vec3.ONE)).isEqualTo(new Vec3(2, 3, 4));
  }

  @Test
  void aMirrorHasANegativeDeterminant() {
    assertThat(STRETCH.then(Transform.scaling(new Vec3(-1, 1, 1))).determinant()).isEqualTo(-24);
  }

  @Test
  void aSlopeThatIsStretchedGetsFlatter() {
    // The plane x + y = 0 becomes x / 2 + y / 3 = 0.
    assertNear(
        STRETCH.applyToNormal(new Vec3(1, 1, 0).normalized()), new Vec3(3, 2, 0).normalized());
  }

  @Test
  void flatteningLeavesANormalOnlyToWhatKeepsAnArea() {
    Transform flatten = Transform.scaling(new Vec3(2, 0, 4));
    assertNear(flatten.applyToNormal(new Vec3(0.6, 0.8, 0)), Vec3.UNIT_Y);
    assertNear(flatten.applyToNormal(Vec3.UNIT_X), Vec3.ZERO);
  }
}
