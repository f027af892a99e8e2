package org.cga.runtime.geometry.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.supervision.Supervisor;

/** Finds the items whose boxes meet a given box. Immutable. */
public final class BoxTree<T> {
  private static final int LEAF_SIZE = 8;

  private final List<T> items;
  private final List<Bounds> boxes;
  private final Integer[] order;
  private final Branch root;

  /** A range of {@link #order}, and unless it is short the two halves of that range. */
  private record Branch(Bounds box, int from, int to, List<Branch> halves) {}

  public BoxTree(List<T> items, Function<T, Bounds> boxOf) {
    this.items = List.copyOf(items);
    this.boxes = items.stream().map(boxOf).toList();
    this.order = IntStream.range(0, items.size()).boxed().toArray(Integer[]::new);
    this.root =
        items.isEmpty()
            ? new Branch(Bounds.of(List.of()), 0, 0, List.of())
            : build(0, order.length);
  }

  /** The box around all items. */
  public Bounds bounds() {
    return root.box;
  }

  /** The items whose boxes come within the margin of a box, in the order they were given in. */
  public List<T> near(Bounds box, double margin) {
    Supervisor.checkIn();
    List<Integer> found = new ArrayList<>();
    collect(root, box, margin, found);
    Collections.sort(found);
    return found.stream().map(items::get).toList();
  }

  /** Whether the test holds for any item near a box. It stops at the first. */
  public boolean anyNear(Bounds box, double margin, Predicate<T> test) {
    return anyNear(root, box, margin, test);
  }

  private boolean anyNear(Branch branch, Bounds box, double margin, Predicate<T> test) {
    Supervisor.checkIn();
    if (!meet(branch.box, box, margin)) {
      return false;
    }
    if (!branch.halves.isEmpty()) {
      return anyNear(branch.halves.get(0), box, margin, test)
          || anyNear(branch.halves.get(1), box, margin, test);
    }
    for (int index = branch.from; index < branch.to; index++) {
      if (meet(boxes.get(order[index]), box, margin) && test.test(items.get(order[index]))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The least distance of any item from what a box holds; infinite if there is no item. The measure
   * must never be less than the gap between the boxes.
   */
  public double leastDistance(Bounds box, ToDoubleFunction<T> measure) {
    return leastDistance(root, box, measure, Double.POSITIVE_INFINITY);
  }

  private double leastDistance(
      Branch branch, Bounds box, ToDoubleFunction<T> measure, double known) {
    if (gap(branch.box, box) >= known) {
      return known;
    }
    if (!branch.halves.isEmpty()) {
      int nearer = gap(branch.halves.get(0).box, box) <= gap(branch.halves.get(1).box, box) ? 0 : 1;
      double inNearer = leastDistance(branch.halves.get(nearer), box, measure, known);
      return leastDistance(branch.halves.get(1 - nearer), box, measure, inNearer);
    }
    double least = known;
    for (int index = branch.from; index < branch.to; index++) {
      if (gap(boxes.get(order[index]), box) < least) {
        least = Math.min(least, measure.applyAsDouble(items.get(order[index])));
      }
    }
    return least;
  }

  /** The distance between two boxes. */
  public static double gap(Bounds one, Bounds other) {
    Vec3 ahead = other.min().minus(one.max());
    Vec3 behind = one.min().minus(other.max());
    return new Vec3(
            Math.max(0, Math.max(ahead.x(), behind.x())),
            Math.max(0, Math.max(ahead.y(), behind.y())),
            Math.max(0, Math.max(ahead.z(), behind.z())))
        .length();
  }

  /** Whether two boxes come within the margin of each other along every axis. */
  public static boolean meet(Bounds one, Bounds other, double margin) {
    return reaches(one.max(), other.min(), margin) && reaches(other.max(), one.min(), margin);
  }

  private static boolean reaches(Vec3 max, Vec3 min, double margin) {
    return max.x() + margin >= min.x()
        && max.y() + margin >= min.y()
        && max.z() + margin >= min.z();
  }

  private Branch build(int from, int to) {
    Supervisor.checkIn();
    Bounds box = boxes.get(order[from]);
    for (int index = from + 1; index < to; index++) {
      box = box.union(boxes.get(order[index]));
    }
    if (to - from <= LEAF_SIZE) {
      return new Branch(box, from, to, List.of());
    }
    Axis axis = box.longestAxis();
    Arrays.sort(
        order, from, to, Comparator.comparingDouble(item -> boxes.get(item).center().get(axis)));
    int middle = (from + to) >>> 1;
    return new Branch(box, from, to, List.of(build(from, middle), build(middle, to)));
  }

  private void collect(Branch branch, Bounds box, double margin, List<Integer> found) {
    if (!meet(branch.box, box, margin)) {
      return;
    }
    for (Branch half : branch.halves) {
      collect(half, box, margin, found);
    }
    for (int index = branch.from; branch.halves.isEmpty() && index < branch.to; index++) {
      if (meet(boxes.get(order[index]), box, margin)) {
        found.add(order[index]);
      }
    }
  }
}
