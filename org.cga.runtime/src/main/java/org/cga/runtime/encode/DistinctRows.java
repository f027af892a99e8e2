package org.cga.runtime.encode;

import java.util.Arrays;

/**
 * Numbers rows of so many doubles in the order in which they first come. Rows are the same if their
 * bits are. Unlike a map it makes no object for a row, of which an export has millions.
 */
final class DistinctRows {
  private static final int FIRST_CAPACITY = 16;
  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final int width;
  private double[] numbers;
  private int count;

  /** Open addressing, at most half full: a row's hash above, and one more than its number below. */
  private long[] slots = new long[2 * FIRST_CAPACITY];

  DistinctRows(int width) {
    this.width = width;
    this.numbers = new double[width * FIRST_CAPACITY];
  }

  int count() {
    return count;
  }

  /** All rows, one after another. */
  double[] toArray() {
    return Arrays.copyOf(numbers, count * width);
  }

  /** The number of the row that starts at an index of an array. */
  int numberOf(double[] source, int start) {
    int hash = hashOf(source, start);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int row = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> Integer.SIZE) == hash
          && areSame(numbers, row * width, source, start, width)) {
        return row;
      }
    }
    System.arraycopy(source, start, numbers, count * width, width);
    count++;
    slots[slot] = (long) hash << Integer.SIZE | count;
    if (2 * count == slots.length) {
      grow();
    }
    return count - 1;
  }

  private int hashOf(double[] source, int start) {
    long bits = 0;
    for (int column = 0; column < width; column++) {
      bits = (bits ^ Double.doubleToRawLongBits(source[start + column])) * SPREAD;
      bits ^= bits >>> Integer.SIZE;
    }
    return (int) ((bits * SPREAD) >>> Integer.SIZE);
  }

  static boolean areSame(double[] one, int oneStart, double[] other, int otherStart, int width) {
    for (int column = 0; column < width; column++) {
      if (Double.doubleToRawLongBits(one[oneStart + column])
          != Double.doubleToRawLongBits(other[otherStart + column])) {
        return false;
      }
    }
    return true;
  }

  private void grow() {
    numbers = Arrays.copyOf(numbers, Math.multiplyExact(2, numbers.length));
    long[] former = slots;
    slots = new long[2 * former.length];
    int mask = slots.length - 1;
    for (long entry : former) {
      if (entry != 0) {
        int slot = (int) (entry >>> Integer.SIZE) & mask;
        while (slots[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        slots[slot] = entry;
      }
    }
  }
}
