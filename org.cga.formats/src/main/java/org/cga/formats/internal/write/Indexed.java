package org.cga.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cga.runtime.geometry.Corner;

/** One property of a run of corners: its distinct values, and which of them each corner has. */
public final class Indexed<T> {
  private final List<T> values = new ArrayList<>();
  private final int[] indices;

  public Indexed(List<Corner> corners, Function<Corner, T> property) {
    Map<T, Integer> known = new HashMap<>(corners.size());
    indices = new int[corners.size()];
    for (int position = 0; position < indices.length; position++) {
      T value = property.apply(corners.get(position));
      Integer index = known.putIfAbsent(value, values.size());
      if (index == null) {
        indices[position] = values.size();
        values.add(value);
      } else {
        indices[position] = index;
      }
    }
  }

  /** In the order of their first use. */
  public List<T> values() {
    return values;
  }

  /** The number of corners. */
  public int size() {
    return indices.length;
  }

  /** The index among the values for the corner at a position of the run. */
  public int indexAt(int position) {
    return indices[position];
  }
}
