package org.cga.formats.internal.transform;

import java.util.List;
import java.util.function.IntFunction;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Affine transforms as sixteen numbers. */
public final class Matrices {
  private Matrices() {}

  /**
   * The three axes and then the origin, each followed by a fourth number: glTF's and USD's order.
   */
  public static Transform fromColumns(double[] numbers) {
    return from(numbers, 4, 1);
  }

  /** The x of the axes and the origin, then their y, and so on: COLLADA's order. */
  public static Transform fromRows(double[] numbers) {
    return from(numbers, 1, 4);
  }

  private static Transform from(double[] numbers, int perColumn, int perRow) {
    IntFunction<Vec3> column =
        index -> {
          int first = index * perColumn;
          return new Vec3(numbers[first], numbers[first + perRow], numbers[first + 2 * perRow]);
        };
    return new Transform(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }

  /** The three axes, then the origin. */
  public static List<Vec3> columns(Transform transform) {
    return List.of(transform.x(), transform.y(), transform.z(), transform.origin());
  }

  public static Transform of(Rotation rotation) {
    return new Frame(Vec3.ZERO, rotation).toTransform();
  }
}
