package org.cga.runtime.value;

import java.util.Arrays;

/** An immutable array of floats. */
public final class FloatArray implements ArrayValue {
  public static final FloatArray EMPTY = of();

  private final int rows;
  private final double[] elements;

  /** The elements are given row by row. */
  public FloatArray(int rows, double[] elements) {
    this.rows = ArrayText.checkedRows(rows, elements.length);
    this.elements = elements.clone();
  }

  /** An array of one row. */
  public static FloatArray of(double... elements) {
    return new FloatArray(1, elements);
  }

  /** The element at a position counted row by row; zero outside the array. */
  public double get(int index) {
    return index >= 0 && index < elements.length ? elements[index] : 0;
  }

  /** A copy of the elements, row by row. */
  public double[] toArray() {
    return elements.clone();
  }

  @Override
  public ValueType type() {
    return ValueType.FLOAT_ARRAY;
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
    return new FloatValue(get(index));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FloatArray array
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
