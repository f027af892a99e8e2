package org.cga.runtime.value;

import java.util.Arrays;

/** An immutable array of bools. */
public final class BoolArray implements ArrayValue {
  public static final BoolArray EMPTY = of();

  private final int rows;
  private final boolean[] elements;

  /** The elements are given row by row. */
  public BoolArray(int rows, boolean[] elements) {
    this.rows = ArrayText.checkedRows(rows, elements.length);
    this.elements = elements.clone();
  }

  /** An array of one row. */
  public static BoolArray of(boolean... elements) {
    return new BoolArray(1, elements);
  }

  /** The element at a position counted row by row; false outside the array. */
  public boolean get(int index) {
    return index >= 0 && index < elements.length && elements[index];
  }

  /** A copy of the elements, row by row. */
  public boolean[] toArray() {
    return elements.clone();
  }

  @Override
  public ValueType type() {
    return ValueType.BOOL_ARRAY;
  }

  @Override
  public int size() {
    return elements.length;
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public Value element(int index) {
    return new BoolValue(get(index));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BoolArray array
        && rows == array.rows
        && Arrays.equals(elements, array.elements);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(elements);
  }

  @Override
  public String toString() {
    return text();
  }
}
