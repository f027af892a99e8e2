package org.cga.runtime.geometry.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.extrusion.Extrusion;
import org.cga.runtime.geometry.extrusion.VertexOffsets;
import org.junit.jupiter.api.Test;

class ContactTest {
  /** A box with its corners on a small grid, so that contact is common. */
  private static Bounds gridBox(Random random, boolean flat) {
    Vec3 min = new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    Vec3 size =
        new Vec3(1 + random.nextInt(3), flat ? 0 : 1 + random.nextInt(3), 1 + random.nextInt(3));
    return new Bounds(min, min.plus(size));
  }

  private static PreparedMesh prepared(Bounds box, Frame frame) {
    Vec3 size = box.size();
    List<Vec3> corners =
        List.of(
            Vec3.ZERO, new Vec3(0, 0, size.z()), size.with(Axis.Y, 0), new Vec3(size.x(), 0, 0));
    Mesh floor = Mesh.polygon(corners.stream().map(box.min()::plus).toList());
    Mesh mesh =
        size.y() == 0 ? floor : Extrusion.of(floor, VertexOffsets.alongFaceNormals(size.y()));
    return new PreparedMesh(mesh.transformed(frame.toTransform()));
  }

  private static Frame anyFrame(Random random, Vec3 origin) {
    Vec3 angles =
        new Vec3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(360);
    return new Frame(origin, Rotation.ofEulerAngles(angles));
  }

  @Test
  void boxesRelateAsTheirIntervalsDoHoweverTheyAreTurned() {
    Random random = new Random(1);
    for (int round = 0; round < 1500; round++) {
      Bounds asked = gridBox(random, round % 3 == 0);
      Bounds solid = gridBox(random, false);
      int crossing = 0;
      int meeting = 0;
      for (Axis axis : Axis.values()) {
        double ahead = solid.max().get(axis) - asked.min().get(axis);
        double behind = asked.max().get(axis) - solid.min().get(axis);
        crossing += Math.min(ahead, behind) > 0 ? 1 : 0;
        meeting += Math.min(ahead, behind) == 0 ? 1 : 0;
      }
      boolean meetsInY = asked.min().y() == solid.max().y() || asked.max().y() == solid.min().y();
      boolean liesFlat = crossing == 2 && meeting == 1 && (asked.size().y() > 0 || meetsInY);
      Frame frame = round % 2 == 0 ? Frame.IDENTITY : anyFrame(random, new Vec3(4e5, 0, -7e6));
      PreparedMesh one = prepared(asked, frame);
      PreparedMesh other = prepared(solid, frame);
      assertThat(
              List.of(
                  Contact.isInside(one, other),
                  Contact.overlaps(one, other),
                  Contact.touches(one, other)))
          .as("%s against %s in %s", asked, solid, frame)
          .containsExactly(
              solid.union(asked).equals(solid), crossing == 3, crossing == 3 || liesFlat);
    }
  }

  @Test
  void theDistanceOfBoxesIsThatOfTheirNearestPoints() {
    Random random = new Random(2);
    for (int round = 0; round < 100; round++) {
      OrientedBox one =
          new OrientedBox(anyFrame(random, Vec3.ZERO), gridBox(random, round % 2 == 0).size());
      OrientedBox other =
          new OrientedBox(
              anyFrame(random, new Vec3(3, 1, 0)), gridBox(random, false).size().negated());
      // Going back and forth between two convex bodies ends at their nearest points.
      Vec3 point = one.frame().origin();
      for (int step = 0; step < 3000; step++) {
        point = nearestIn(one, nearestIn(other, point));
      }
      assertThat(one.distanceTo(other))
          .as("%s to %s", one, other)
          .isCloseTo(point.distanceTo(nearestIn(other, point)), within(1e-3));
    }
  }

  private static Vec3 nearestIn(OrientedBox box, Vec3 point) {
    Vec3 local = box.frame().toLocal(point);
    for (Axis axis : Axis.values()) {
      double size = box.size().get(axis);
      local =
          local.with(
              axis, Math.max(Math.min(0, size), Math.min(Math.max(0, size), local.get(axis))));
    }
    return box.frame().toOuter(local);
  }
}
