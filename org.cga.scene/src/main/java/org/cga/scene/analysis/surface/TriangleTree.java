package org.cga.scene.analysis.surface;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A hierarchy of boxes round triangles, in flat arrays, for a {@link Tracer}. Each box is divided
 * where the two halves are least likely to be hit, by their surface areas. Immutable once built.
 */
final class TriangleTree {
  /** Deeper boxes are halved by count, so that no walk needs a larger stack than this. */
  static final int DEEPEST = 96;

  private static final int DEEPEST_BY_AREA = 60;
  private static final int LEAF_SIZE = 4;
  private static final int BINS = 12;
  private static final int CHECKED_SIZE = 4096;

  /** Nine numbers for each triangle. */
  final float[] corners;

  /** The triangles, so that those of a leaf stand together. */
  final int[] order;

  /** For each node the least x, y and z, and then the greatest. */
  float[] boxes = new float[6];

  /** For a leaf its start in the order and its size; else its first of two children, and 0. */
  int[] links = new int[2];

  private final Runnable checkIn;
  private int nodes = 1;

  /** There must be a triangle. {@code checkIn} may throw to cancel. */
  TriangleTree(float[] corners, Runnable checkIn) {
    this.corners = corners;
    this.checkIn = checkIn;
    order = IntStream.range(0, corners.length / 9).toArray();
    build(0, 0, order.length, 0);
  }

  private void build(int node, int from, int to, int depth) {
    if (to - from > CHECKED_SIZE) {
      checkIn.run();
    }
    float[] box = emptyBox();
    for (int index = from; index < to; index++) {
      include(box, order[index]);
    }
    System.arraycopy(box, 0, boxes, 6 * node, 6);
    if (to - from <= LEAF_SIZE) {
      links[2 * node] = from;
      links[2 * node + 1] = to - from;
      return;
    }
    int middle = depth < DEEPEST_BY_AREA ? divide(from, to) : from;
    middle = middle == from || middle == to ? (from + to) >>> 1 : middle;
    int first = nodes;
    nodes += 2;
    if (2 * nodes > links.length) {
      links = Arrays.copyOf(links, 3 * nodes);
      boxes = Arrays.copyOf(boxes, 9 * nodes);
    }
    links[2 * node] = first;
    build(first, from, middle, depth + 1);
    build(first + 1, middle, to, depth + 1);
  }

  /** Sorts a range into two parts along the axis on which it spreads most, and tells where. */
  private int divide(int from, int to) {
    float[] spread = emptyBox();
    for (int index = from; index < to; index++) {
      for (int axis = 0; axis < 3; axis++) {
        extend(spread, axis, middleOf(order[index], axis));
      }
    }
    int axis = side(spread, 0) >= side(spread, 2) ? 0 : 2;
    axis = side(spread, 1) > side(spread, axis) ? 1 : axis;
    float[][] bins = new float[BINS][];
    Arrays.setAll(bins, any -> emptyBox());
    int[] counts = new int[BINS];
    for (int index = from; index < to; index++) {
      int bin = binOf(order[index], axis, spread);
      include(bins[bin], order[index]);
      counts[bin]++;
    }
    int cut = cheapestCut(bins, counts);
    int middle = from;
    for (int index = from; index < to; index++) {
      int triangle = order[index];
      if (binOf(triangle, axis, spread) < cut) {
        order[index] = order[middle];
        order[middle++] = triangle;
      }
    }
    return middle;
  }

  /** The first bin of the second part. */
  private static int cheapestCut(float[][] bins, int[] counts) {
    double[] costs = new double[BINS];
    float[] below = emptyBox();
    float[] above = emptyBox();
    int countBelow = 0;
    int countAbove = 0;
    for (int step = 1; step < BINS; step++) {
      countBelow += counts[step - 1];
      countAbove += counts[BINS - step];
      costs[step] += countBelow * areaWith(below, bins[step - 1]);
      costs[BINS - step] += countAbove * areaWith(above, bins[BINS - step]);
    }
    int cheapest = 1;
    for (int cut = 2; cut < BINS; cut++) {
      cheapest = costs[cut] < costs[cheapest] ? cut : cheapest;
    }
    return cheapest;
  }

  /** Widens a box by another, and gives half its surface area. */
  private static double areaWith(float[] box, float[] other) {
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = Math.min(box[axis], other[axis]);
      box[axis + 3] = Math.max(box[axis + 3], other[axis + 3]);
    }
    return side(box, 0) * (side(box, 1) + side(box, 2)) + side(box, 1) * side(box, 2);
  }

  private int binOf(int triangle, int axis, float[] spread) {
    double share = (middleOf(triangle, axis) - spread[axis]) / side(spread, axis);
    return Math.min(BINS - 1, (int) (BINS * share));
  }

  private float middleOf(int triangle, int axis) {
    int first = 9 * triangle + axis;
    return (corners[first] + corners[first + 3] + corners[first + 6]) / 3;
  }

  private void include(float[] box, int triangle) {
    for (int number = 0; number < 9; number++) {
      extend(box, number % 3, corners[9 * triangle + number]);
    }
  }

  private static void extend(float[] box, int axis, float value) {
    box[axis] = value < box[axis] ? value : box[axis];
    box[axis + 3] = value > box[axis + 3] ? value : box[axis + 3];
  }

  private static double side(float[] box, int axis) {
    return Math.max(0, box[axis + 3] - box[axis]);
  }

  private static float[] emptyBox() {
    float most = Float.POSITIVE_INFINITY;
    return new float[] {most, most, most, -most, -most, -most};
  }
}
