package org.cga.runtime.value;

import java.util.Arrays;

/** An immutable array of strings. */
public final class StringArray implements ArrayValue {
  public static final StringArray EMPTY = of();

  private final int rows;
  private final String[] elements;

  /** The elements are given row by row. */
  public StringArray(int rows, String[] elements) {
    this.rows = ArrayText.checkedRows(rows, elements.length);
    this.elements = elements.clone();
  }

  /** An array of one row. */
  public static StringArray of(String... elements) {
    return new StringArray(1, elements);
  }

  /** The element at a position counted row by row; the empty string outside the array. */
  public String get(int index) {
    return index >= 0 && index < elements.length ? elements[index] : "";
  }

  /** A copy of the elements, row by row. */
  public String[] toArray() {
    return elements.clone();
  }

  @Override
  public ValueType type() {
    return ValueType.STRING_ARRAY;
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
    return new StringValue(get(index));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof StringArray array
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
