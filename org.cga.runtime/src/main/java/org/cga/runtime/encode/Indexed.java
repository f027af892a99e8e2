package org.cga.runtime.encode;

import java.util.List;

/**
 * One property of the corners of a mesh: its distinct values, and which of them each corner has.
 */
public final class Indexed<T> {
  private final List<T> values;
  private final int[] indices;

  Indexed(List<T> values, int[] indices) {
    this.values = values;
    this.indices = indices;
  }

  /** In the order of their first use. */
  public List<T> values() {
    return values;
  }

  /** The number of corners. */
  public int size() {
    return indices.length;
  }

  /** The index among the values for a corner. */
  public int indexAt(int corner) {
    return indices[corner];
  }
}
