package org.cga.runtime.geometry.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.randomPoint;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class SpatialTest {
  private final Random random = new Random(4);

  @Test
  void aTreeFindsWhatASearchOfAllFinds() {
    List<Vec3> points = Stream.generate(() -> randomPoint(random)).limit(300).toList();
    BoxTree<Vec3> tree = new BoxTree<>(points, point -> new Bounds(point, point));
    for (int round = 0; round < 50; round++) {
      Vec3 centre = randomPoint(random);
      Bounds box = new Bounds(centre, centre);
      List<Vec3> near =
          points.stream()
              .filter(
                  point ->
                      Stream.of(Axis.values())
                          .allMatch(axis -> Math.abs(point.get(axis) - centre.get(axis)) <= 2))
              .toList();
      assertThat(tree.near(box, 2)).isEqualTo(near);
      assertThat(tree.anyNear(box, 2, point -> point.y() > centre.y()))
          .isEqualTo(near.stream().anyMatch(point -> point.y() > centre.y()));
      assertThat(tree.leastDistance(box, centre::distanceTo))
          .isEqualTo(points.stream().mapToDouble(centre::distanceTo).min().orElseThrow());
    }
  }

  @Test
  void inAnEmptyTreeAllIsInfinitelyFar() {
    BoxTree<Bounds> tree = new BoxTree<>(List.of(), box -> box);
    assertThat(tree.near(new Bounds(Vec3.ZERO, Vec3.ONE), 1)).isEmpty();
    assertThat(tree.leastDistance(new Bounds(Vec3.ZERO, Vec3.ONE), box -> 0)).isInfinite();
  }

  @Test
  void theGapOfBoxesRunsFromCornerToCorner() {
    Bounds unit = new Bounds(Vec3.ZERO, Vec3.ONE);
    assertThat(BoxTree.gap(unit, unit.moved(new Vec3(4, -5, 0.5)))).isCloseTo(5, CLOSE);
  }

  @Test
  void aPoolJoinsPointsWithinItsToleranceWhereverTheyLie() {
    for (int round = 0; round < 500; round++) {
      VertexPool pool = new VertexPool(0.25);
      Vec3 point = randomPoint(random);
      Vec3 direction = randomPoint(random).normalized();
      assertThat(
              List.of(
                  pool.add(point),
                  pool.add(point.plus(direction.times(0.24))),
                  pool.add(point.plus(direction.times(0.45))),
                  pool.add(point.plus(direction.times(0.24)))))
          .containsExactly(0, 0, 1, 1);
    }
  }

  @Test
  void weldingClosesABoxOfSeparateFaces() {
    Mesh box = Solids.box(Vec3.ZERO, Vec3.ONE);
    Mesh apart =
        Mesh.concat(
            box.faces().stream()
                .map(
                    face ->
                        box.withOnly(List.of(face))
                            .transformed(Transform.translation(randomPoint(random).times(1e-6))))
                .toList());
    assertThat(Topology.of(VertexPool.welded(apart, 1e-4)).isClosed()).isTrue();
    assertThat(VertexPool.welded(apart, 1e-9).positions()).hasSize(24);
  }
}
