package org.cga.runtime.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;
import static org.cga.runtime.geometry.Near.randomPoint;

import java.util.List;
import java.util.Random;
import org.cga.runtime.geometry.cut.Solids;
import org.junit.jupiter.api.Test;

class FrameTest {
  private final Random random = new Random(2);

  @Test
  void quarterTurnsAreExactAndCounterClockwise() {
    for (Axis axis : Axis.values()) {
      assertThat(Rotation.about(axis, 90).apply(axis.next().unit()))
          .isEqualTo(axis.next().next().unit());
    }
  }

  @Test
  void eulerAnglesTurnAboutXFirst() {
    // About x, y goes to z. About the fixed y, z then goes to x.
    assertNear(Rotation.ofEulerAngles(new Vec3(90, 90, 0)).apply(Vec3.UNIT_Y), Vec3.UNIT_X);
  }

  @Test
  void eulerAnglesGiveTheirRotationBackEvenInGimbalLock() {
    for (int round = 0; round < 60; round++) {
      Vec3 angles = randomPoint(random).times(18);
      Rotation given =
          Rotation.ofEulerAngles(
              round % 3 == 0 ? angles : angles.with(Axis.Y, round % 3 == 1 ? 90 : -90));
      Rotation again = Rotation.ofEulerAngles(given.eulerAngles());
      assertNear(again.x(), given.x());
      assertNear(again.y(), given.y());
    }
  }

  @Test
  void axesAreRightHandedEvenIfTheDirectionsAreUseless() {
    for (Vec3 towardsX : List.of(Vec3.UNIT_X, Vec3.ZERO, Vec3.ONE.times(-3))) {
      Rotation rotation = Rotation.withZ(Vec3.ONE, towardsX);
      assertNear(rotation.z(), Vec3.ONE.times(1 / Math.sqrt(3)));
      assertNear(rotation.x().cross(rotation.y()), rotation.z());
      assertThat(rotation.x().length()).isCloseTo(1, CLOSE);
    }
  }

  @Test
  void aFrameTurnsAndThenMoves() {
    Frame frame = new Frame(new Vec3(10, 0, 0), Rotation.about(Axis.Z, 90));
    assertThat(frame.toOuter(new Vec3(1, 2, 3))).isEqualTo(new Vec3(8, 1, 3));
    assertThat(frame.toLocal(new Vec3(8, 1, 3))).isEqualTo(new Vec3(1, 2, 3));
  }

  @Test
  void framesNestInvertAndCarryPlanes() {
    for (int round = 0; round < 50; round++) {
      Frame inner = new Frame(randomPoint(random), Solids.randomTurn(random));
      Frame outer = new Frame(randomPoint(random), Solids.randomTurn(random));
      Vec3 point = randomPoint(random);
      Plane plane = Plane.through(randomPoint(random), randomPoint(random).normalized());
      assertNear(inner.within(outer).toOuter(point), outer.toOuter(inner.toOuter(point)));
      assertNear(inner.inverse().toOuter(inner.toOuter(point)), point);
      assertNear(inner.toTransform().applyToPoint(point), inner.toOuter(point));
      assertThat(plane.within(inner).signedDistance(inner.toOuter(point)))
          .isCloseTo(plane.signedDistance(point), CLOSE);
    }
  }
}
