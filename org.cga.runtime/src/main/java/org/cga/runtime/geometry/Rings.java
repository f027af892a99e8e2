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
    // Java allocates a vector that is carried from one round of a loop to the next; numbers are
    // free.
    double sumX = 0;
    double sumY = 0;
    double sumZ = 0;
    for (int index = 2; index < size; index++) {
      Vec3 previous = pointAt.apply(index - 1).minus(anchor);
      Vec3 triangle = previous.cross(pointAt.apply(index).minus(anchor));
      sumX += triangle.x();
      sumY += triangle.y();
      sumZ += triangle.z();
    }
    return new Vec3(sumX / 2, sumY / 2, sumZ / 2);
  }
}
