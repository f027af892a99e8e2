package org.cga.runtime.geometry.triangulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;

class TriangulatorTest {
  @Test
  void coversHardFootprintsExactly() {
    Footprints.forEach(400, (rings, random) -> assertCovers(Polygon.ofRings(rings)));
  }

  @Test
  void copesWithRepeatedAndCollinearPoints() {
    Footprints.forEach(
        200,
        (rings, random) ->
            assertCovers(
                Polygon.ofRings(rings.stream().map(ring -> padded(ring, random)).toList())));
  }

  @Test
  void copesWithRingsThatTouchThemselves() {
    assertCovers(Polygon.of(ring(0, 0, 2, 0, 2, 2, 4, 2, 4, 4, 2, 4, 2, 2, 0, 2)));
    assertCovers(Polygon.of(ring(0, 0, 3, 0, 2, 2, 4, 2, 3, 0, 6, 0, 6, 6, 0, 6)));
    assertCovers(Polygon.of(ring(0, 0, 6, 0, 6, 4, 3, 0, 0, 4)));
    assertCovers(Polygon.of(ring(0, 0, 2, 2, 2, 4, 4, 4, 4, 2, 2, 2, 0, 0, 6, 0, 6, 6, 0, 6)));
    assertCovers(Polygon.of(ring(0, 0, 4, 0, 9, 0, 4, 0, 4, 4, 0, 4)));
  }

  @Test
  void copesWithHolesThatTouchEdges() {
    assertCovers(new Polygon(ring(0, 0, 6, 0, 6, 6, 0, 6), List.of(ring(3, 0, 0, 3, 3, 6, 6, 3))));
    assertCovers(new Polygon(ring(0, 0, 6, 0, 6, 6, 0, 6), List.of(ring(2, 0, 2, 3, 4, 3, 4, 0))));
  }

  @Test
  void collinearPointsMakeNoFlatTriangles() {
    List<Vec2> points = ring(0, 0, 1, 0, 2, 0, 3, 0, 3, 1, 1, 1, 0, 1);
    int[] indices = Triangulator.indices(Polygon.of(points));
    assertThat(indices).hasSize(15);
    for (int first = 0; first < indices.length; first += 3) {
      assertThat(area(points, indices, first)).isGreaterThanOrEqualTo(0.5);
    }
  }

  @Test
  void crossingRingsGiveTrianglesOfTheirOwnPoints() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      List<Vec2> points =
          Stream.generate(() -> new Vec2(random.nextInt(9), random.nextInt(9)))
              .limit(5 + round / 8)
              .toList();
      int[] indices = Triangulator.indices(Polygon.of(points));
      assertThat(Arrays.stream(indices)).allMatch(index -> index >= 0 && index < points.size());
    }
  }

  @Test
  void aWarpedDartIsCutAtItsInnerCorner() {
    Mesh dart =
        Mesh.polygon(List.of(Vec3.ZERO, new Vec3(2, 1, 0.3), new Vec3(4, 0, 0), new Vec3(2, 4, 0)));
    List<Face> triangles = Triangulator.triangles(dart, dart.faces().get(0));
    assertThat(triangles)
        .hasSize(2)
        .allSatisfy(
            triangle -> assertThat(triangle.outline()).extracting(Corner::vertex).contains(1, 3));
  }

  @Test
  void largeFacesAreCovered() {
    Random random = new Random(1);
    assertCovers(Polygon.ofRings(Footprints.wavy(5000)));
    for (boolean inLine : new boolean[] {true, false}) {
      List<List<Vec2>> rings = Footprints.yards(random, 20, inLine);
      assertCovers(Polygon.ofRings(rings));
      assertCovers(Polygon.ofRings(rings.stream().map(ring -> padded(ring, random)).toList()));
    }
  }

  /**
   * Triangles that all face up, and whose sides cancel but for the rings, cover the polygon once.
   */
  private static void assertCovers(Polygon polygon) {
    List<Vec2> points = polygon.rings().stream().flatMap(List::stream).toList();
    int[] indices = Triangulator.indices(polygon);
    Map<List<Integer>, Integer> sides = new HashMap<>();
    double sum = 0;
    for (int first = 0; first < indices.length; first += 3) {
      sum += Math.abs(area(points, indices, first));
      for (int side = 0; side < 3; side++) {
        count(sides, indices[first + side], indices[first + (side + 1) % 3]);
      }
    }
    int start = 0;
    for (List<Vec2> ring : polygon.rings()) {
      for (int index = 0; index < ring.size(); index++) {
        count(sides, start + (index + 1) % ring.size(), start + index);
      }
      start += ring.size();
    }
    assertThat(sum).as("%s", polygon).isCloseTo(polygon.area(), within(1e-6));
    assertThat(sides.values()).as("%s", polygon).containsOnly(0);
  }

  private static void count(Map<List<Integer>, Integer> sides, int from, int to) {
    sides.merge(List.of(Math.min(from, to), Math.max(from, to)), from < to ? 1 : -1, Integer::sum);
  }

  private static double area(List<Vec2> points, int[] indices, int first) {
    return Polygon.signedArea(
        IntStream.range(first, first + 3).mapToObj(it -> points.get(indices[it])).toList());
  }

  private static List<Vec2> padded(List<Vec2> ring, Random random) {
    List<Vec2> padded = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      padded.add(ring.get(index));
      if (random.nextBoolean()) {
        padded.add(
            ring.get(index).towards(ring.get((index + 1) % ring.size()), random.nextInt(3) / 2.0));
      }
    }
    return padded;
  }

  private static List<Vec2> ring(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(it -> new Vec2(coordinates[2 * it], coordinates[2 * it + 1]))
        .toList();
  }
}
