package org.cga.runtime.geometry.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton.Face;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.Skeleton.Region;
import org.cga.runtime.geometry.skeleton.Skeleton.Side;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** What must hold for the skeleton of any valid polygon. */
class SkeletonPropertiesTest {
  private static final int POLYGONS = 200;
  private static final double[] SPEEDS = {0, 0.5, 1, 1, 2};

  @Test
  void aRoofCoversItsPolygonAndNowhereOutrunsItsEdges() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          Skeleton skeleton = StraightSkeleton.of(rings);
          assertThat(skeleton.front()).isEmpty();
          assertAddsUp(rings, skeleton, 1);
          Geometry outline = Footprints.toJts(rings).getBoundary();
          for (Node node : skeleton.nodes()) {
            Coordinate place = new Coordinate(node.position().x(), node.position().y());
            double distance = outline.distance(outline.getFactory().createPoint(place));
            assertThat(node.time()).isLessThan(distance + 1e-3);
          }
        });
  }

  @Test
  void offsetsAndTheirBordersAddUp() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          // Multiples of half a metre make the front stop just where events happen.
          List<SpeedStage> stages = List.of(SpeedStage.uniform(0.5 * (1 + random.nextInt(6))));
          assertAddsUp(rings, StraightSkeleton.inward(rings, stages), 1);
          assertAddsUp(rings, StraightSkeleton.outward(rings, stages), -1);
        });
  }

  @Test
  void anyMixOfSpeedsAndWallsAddsUp() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          int edges = rings.stream().mapToInt(List::size).sum();
          List<SpeedStage> stages =
              List.of(stage(1.5, edges, random), stage(3, edges, random), stage(9, edges, random));
          assertAddsUp(rings, StraightSkeleton.inward(rings, stages), 1);
          assertAddsUp(rings, StraightSkeleton.outward(rings, stages.subList(0, 2)), -1);
        });
  }

  @Test
  void aThousandPointsAddUp() {
    List<List<Vec2>> star = Footprints.star(new Random(1), 1000);
    Skeleton skeleton = StraightSkeleton.of(star);

    assertThat(skeleton.faces()).hasSize(1000);
    assertAddsUp(star, skeleton, 1);
  }

  /** These are too large for every event to look at every edge. */
  @Test
  void manyYardsAddUpAtAnySpeeds() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      List<List<Vec2>> rings = Footprints.yards(random, 7, seed % 2 == 0);
      int edges = rings.stream().mapToInt(List::size).sum();
      List<SpeedStage> stages = List.of(stage(1.5, edges, random), stage(4, edges, random));
      assertAddsUp(rings, StraightSkeleton.of(rings), 1);
      assertAddsUp(rings, StraightSkeleton.inward(rings, stages), 1);
      assertAddsUp(rings, StraightSkeleton.outward(rings, stages), -1);
    }
  }

  @Test
  void theRoofOnAWavyRingCoversIt() {
    List<List<Vec2>> ring = Footprints.wavy(3000);
    Skeleton skeleton = StraightSkeleton.of(ring);

    assertThat(skeleton.faces()).hasSize(3000);
    assertAddsUp(ring, skeleton, 1);
  }

  private static SpeedStage stage(double until, int edges, Random random) {
    int[] choices = random.ints(edges, 0, SPEEDS.length).toArray();
    return new SpeedStage(until, edge -> SPEEDS[choices[edge]]);
  }

  /** The parts close a solid, and their areas make up the polygon's. */
  private static void assertAddsUp(List<List<Vec2>> rings, Skeleton skeleton, int inwards) {
    List<List<Node>> loops = new ArrayList<>();
    double swept = 0;
    for (Face face : skeleton.faces()) {
      loops.addAll(face.rings());
      swept += Measures.planArea(face);
    }
    for (Region region : skeleton.front()) {
      region.rings().forEach(ring -> loops.add(ring.stream().map(Side::start).toList()));
    }
    int firstEdge = 0;
    for (List<Vec2> ring : rings) {
      List<Node> base =
          new ArrayList<>(skeleton.corners().subList(firstEdge, firstEdge + ring.size()));
      Collections.reverse(base);
      loops.add(base);
      firstEdge += ring.size();
    }
    assertThat(unmatchedSides(loops)).as("sides without a partner").isEmpty();
    assertThat(Measures.frontArea(skeleton) + inwards * swept)
        .isCloseTo(Footprints.toJts(rings).getArea(), within(1e-2));
  }

  private static Map<List<Integer>, Integer> unmatchedSides(List<List<Node>> loops) {
    Map<List<Integer>, Integer> balance = new HashMap<>();
    for (List<Node> loop : loops) {
      for (int i = 0; i < loop.size(); i++) {
        int from = loop.get(i).number();
        int to = loop.get((i + 1) % loop.size()).number();
        List<Integer> side = List.of(Math.min(from, to), Math.max(from, to));
        balance.merge(side, Integer.compare(from, to), Integer::sum);
      }
    }
    balance.values().removeIf(sum -> sum == 0);
    return balance;
  }
}
