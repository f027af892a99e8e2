package org.cga.runtime.geometry.topology;

import java.util.stream.IntStream;

/** The numbers below a size, in sets that can be joined. A set is named by its lowest member. */
public final class DisjointSets {
  private final int[] parents;

  /** Starts with each number in a set of its own. */
  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  public int find(int member) {
    int current = member;
    while (parents[current] != current) {
      parents[current] = parents[parents[current]];
      current = parents[current];
    }
    return current;
  }

  public void join(int one, int other) {
    int first = find(one);
    int second = find(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }
}
