package org.cga.runtime.geometry.normals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

class SoftNormalsTest {
  /** A floor, and a ramp that rises from its far edge at 30 degrees. */
  private static Mesh fold() {
    Vec3 rise = new Vec3(0, Angles.sine(30), -Angles.cosine(30));
    MeshBuilder builder = new MeshBuilder();
    builder.addPolygon(List.of(Vec3.UNIT_X, Vec3.ZERO, Vec3.UNIT_Z), List.of());
    builder.addPolygon(List.of(Vec3.ZERO, Vec3.UNIT_X, rise), List.of());
    return builder.build();
  }

  private static double tiltOfFloorCorner(Mesh mesh, int corner) {
    Vec3 normal = mesh.faces().get(0).outline().get(corner).normal();
    return Angles.atan2(normal.z(), normal.y());
  }

  @Test
  void aShallowerEdgeTakesTheMeanOfItsFaces() {
    Mesh soft = SoftNormals.soften(fold(), 31);
    assertThat(tiltOfFloorCorner(soft, 0)).isCloseTo(15, within(1e-9));
    assertThat(tiltOfFloorCorner(soft, 1)).isCloseTo(15, within(1e-9));
    assertThat(tiltOfFloorCorner(soft, 2)).isCloseTo(0, within(1e-9));
  }

  @Test
  void anEdgeOfJustTheAngleStaysHard() {
    assertThat(tiltOfFloorCorner(SoftNormals.soften(fold(), 30), 0)).isCloseTo(0, within(1e-9));
  }

  @Test
  void hardRemovesTheNormalsOfCorners() {
    Mesh hard = SoftNormals.hard(SoftNormals.soften(fold(), 180));
    assertThat(hard.faces()).flatExtracting(Face::corners).noneMatch(Corner::hasNormal);
  }

  @Test
  void conformTurnsTheFaceThatDisagreesEvenIfItIsTheFirst() {
    Mesh fold = fold();
    Mesh mixed = fold.withOnly(List.of(fold.faces().get(0).reversed(), fold.faces().get(1)));
    Mesh conformed = Orientation.conform(mixed, Vec3.UNIT_Y);
    assertThat(conformed.faces()).allMatch(face -> conformed.normal(face).y() > 0);
  }
}
