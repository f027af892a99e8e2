package org.cga.scene.analysis.surface;

import java.util.Arrays;
import org.cga.runtime.geometry.Vec3;

/** A growing array of points in single precision. */
final class Floats {
  private float[] numbers = new float[96];
  private int size;

  static Vec3 pointOf(float[] numbers, int point) {
    return new Vec3(numbers[3 * point], numbers[3 * point + 1], numbers[3 * point + 2]);
  }

  void add(Vec3 point) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    numbers[size++] = (float) point.x();
    numbers[size++] = (float) point.y();
    numbers[size++] = (float) point.z();
  }

  int points() {
    return size / 3;
  }

  float[] toArray() {
    return Arrays.copyOf(numbers, size);
  }
}
