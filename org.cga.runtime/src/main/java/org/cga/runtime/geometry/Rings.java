package org.cga.runtime.geometry;

import java.util.function.IntFunction;

/** Measures of closed rings of points. */
final class Rings {
  private Rings() {}

  /** The vector along the ring's normal whose length is its area; a best fit if it is warped. */
  static Vec3 areaVector(int size, IntFunction<Vec3> pointAt) {
    if (size < 3) {
      return Vec3.ZERO;
    }
    Vec3 anchor = pointAt.apply(0);
    Vec3 previous = pointAt.apply(1).minus(anchor);
    Vec3 sum = Vec3.ZERO;
    for (int index = 2; index < size; index++) {
      Vec3 current = pointAt.apply(index).minus(anchor);
      sum = sum.plus(previous.cross(current));
      previous = current;
    }
    return sum.times(0.5);
  }
}
