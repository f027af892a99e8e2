package org.cga.runtime.internal.geometry.spatial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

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
    List<Integer> found = new ArrayList<>();
    collect(root, box, margin, found);
    Collections.sort(found);
    return found.stream().map(items::get).toList();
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
