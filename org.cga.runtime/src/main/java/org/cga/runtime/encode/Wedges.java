package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Numbers the distinct wedges of an {@link IndexedMesh} in the order in which they first come.
 * Those of a vertex are chained, since faces mostly use vertices that were added just before and
 * are still in the processor's cache, which the slots of a hash table are not.
 */
final class Wedges {
  private static final int FIRST_CAPACITY = 16;

  /** The tip of a cone has a wedge for each side. Those beyond so many are hashed after all. */
  private static final int LONGEST_CHAIN = 16;

  private final int width;
  private double[] rows;
  private int count;

  /** These two hold one more than the number of a wedge, and zero where a chain ends. */
  private int[] latestOfVertex = new int[FIRST_CAPACITY];

  private int[] earlier = new int[FIRST_CAPACITY];

  private final DistinctRows unchained;
  private final List<Integer> numbersOfUnchained = new ArrayList<>();

  Wedges(int width) {
    this.width = width;
    this.rows = new double[width * FIRST_CAPACITY];
    this.unchained = new DistinctRows(width);
  }

  /** All rows, one after another. */
  double[] toArray() {
    return Arrays.copyOf(rows, count * width);
  }

  /** The number of the wedge whose row starts at an index of an array. */
  int numberOf(double[] source, int start) {
    int vertex = (int) source[start];
    if (vertex >= latestOfVertex.length) {
      latestOfVertex = Arrays.copyOf(latestOfVertex, 2 * vertex);
    }
    int chained = 0;
    for (int wedge = latestOfVertex[vertex] - 1; wedge >= 0; wedge = earlier[wedge] - 1) {
      if (DistinctRows.areSame(rows, wedge * width, source, start, width)) {
        return wedge;
      }
      chained++;
    }
    if (chained == LONGEST_CHAIN) {
      return numberOfUnchained(source, start);
    }
    int wedge = add(source, start);
    earlier[wedge] = latestOfVertex[vertex];
    latestOfVertex[vertex] = wedge + 1;
    return wedge;
  }

  private int numberOfUnchained(double[] source, int start) {
    int row = unchained.numberOf(source, start);
    if (row == numbersOfUnchained.size()) {
      numbersOfUnchained.add(add(source, start));
    }
    return numbersOfUnchained.get(row);
  }

  private int add(double[] source, int start) {
    if (count == earlier.length) {
      earlier = Arrays.copyOf(earlier, 2 * count);
      rows = Arrays.copyOf(rows, Math.multiplyExact(2, rows.length));
    }
    System.arraycopy(source, start, rows, count * width, width);
    return count++;
  }
}
