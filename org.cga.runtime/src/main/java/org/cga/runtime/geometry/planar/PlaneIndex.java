package org.cga.runtime.geometry.planar;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;

/** Narrows a list of things in a plane to those that may be near some points. Not thread-safe. */
public final class PlaneIndex<T> {
  /** Up to here, looking at all is faster. */
  private static final int FEW = 32;

  private final List<T> items;
  private final Function<T, List<Vec2>> pointsOf;

  /** Null until the first search of many items. */
  private BoxTree<Integer> tree;

  /** Each item lies in the box round its points. */
  public PlaneIndex(List<T> items, Function<T, List<Vec2>> pointsOf) {
    this.items = items;
    this.pointsOf = pointsOf;
  }

  /**
   * Positions in the list, in rising order: at least those of all items within a margin of the box
   * round the points.
   */
  public int[] near(List<Vec2> points, double margin) {
    if (items.size() <= FEW) {
      int[] all = new int[items.size()];
      Arrays.setAll(all, position -> position);
      return all;
    }
    if (tree == null) {
      tree =
          new BoxTree<>(
              IntStream.range(0, items.size()).boxed().toList(),
              position -> boxOf(pointsOf.apply(items.get(position))));
    }
    return tree.near(boxOf(points), margin).stream().mapToInt(Integer::intValue).toArray();
  }

  private static Bounds boxOf(List<Vec2> points) {
    return Bounds.of(points.stream().map(point -> new Vec3(point.x(), point.y(), 0)).toList());
  }
}
