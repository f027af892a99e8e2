package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/**
 * Orders parts, holes and points by their geometry alone. Near ties count as ties, so that the
 * rounding of another format or projection does not change the order.
 */
final class RingOrder {
  private static final double TIED_SIZE = 0.01;
  private static final double TIED_FACING = 0.02;

  /** South, but turned so that neither east and west nor the diagonals tie. */
  private static final Vec3 FRONT = new Vec3(0.17, 0, 1).normalized();

  /** South-west, at an angle that few buildings have. */
  private static final Vec3 NEAR = new Vec3(-0.43, 0, 1).normalized();

  private record Edge(int index, Vec3 start, Vec3 along) {
    double facing() {
      return along.normalized().cross(Vec3.UNIT_Y).dot(FRONT);
    }
  }

  private RingOrder() {}

  /** The parts, in world coordinates, with the largest first, and so with the holes of each. */
  static List<Feature.Part> ofParts(List<Feature.Part> parts) {
    List<Feature.Part> started = new ArrayList<>();
    for (Feature.Part part : parts) {
      List<List<Vec3>> rings =
          new ArrayList<>(part.rings().stream().map(RingOrder::fromLongestEdge).toList());
      putLargestFirst(rings.subList(1, rings.size()), Function.identity());
      started.add(new Feature.Part(rings));
    }
    putLargestFirst(started, part -> part.rings().get(0));
    return started;
  }

  /** The others follow from south-west to north-east. */
  private static <T> void putLargestFirst(List<T> items, Function<T, List<Vec3>> ringOf) {
    if (items.size() < 2) {
      return;
    }
    items.sort(Comparator.comparingDouble(item -> -ringOf.apply(item).get(0).dot(NEAR)));
    ToDoubleFunction<T> area = item -> Mesh.polygon(ringOf.apply(item)).area();
    double largest = items.stream().mapToDouble(area).max().orElseThrow();
    int first = items.indexOf(best(items, area, TIED_SIZE * largest).get(0));
    Collections.rotate(items.subList(0, first + 1), 1);
  }

  /** Of several longest edges, the one that best faces south; of those, the south-western. */
  private static List<Vec3> fromLongestEdge(List<Vec3> ring) {
    List<Edge> edges = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Vec3 along = ring.get((index + 1) % ring.size()).minus(ring.get(index)).with(Axis.Y, 0);
      edges.add(new Edge(index, ring.get(index), along));
    }
    double longest = edges.stream().mapToDouble(edge -> edge.along.length()).max().orElseThrow();
    List<Edge> longOnes = best(edges, edge -> edge.along.length(), TIED_SIZE * longest);
    Edge first =
        best(best(longOnes, Edge::facing, TIED_FACING), edge -> edge.start.dot(NEAR), 0).get(0);
    List<Vec3> turned = new ArrayList<>(ring);
    Collections.rotate(turned, -first.index);
    return turned;
  }

  private static <T> List<T> best(List<T> items, ToDoubleFunction<T> merit, double tie) {
    double highest = items.stream().mapToDouble(merit).max().orElseThrow();
    return items.stream().filter(item -> merit.applyAsDouble(item) >= highest - tie).toList();
  }
}
