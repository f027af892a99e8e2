package org.cga.runtime.value;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** An array of one or more rows of equal length. An empty array has no rows. */
public sealed interface ArrayValue extends Value permits FloatArray, BoolArray, StringArray {
  /** An array of the given type whose elements, row by row, are all of its element type. */
  static ArrayValue of(ValueType type, int rows, int size, IntFunction<Value> elementAt) {
    if (type.elementType() == ValueType.FLOAT) {
      double[] numbers = new double[size];
      Arrays.setAll(numbers, index -> ((FloatValue) elementAt.apply(index)).value());
      return new FloatArray(rows, numbers);
    }
    if (type.elementType() == ValueType.STRING) {
      String[] texts = new String[size];
      Arrays.setAll(texts, index -> ((StringValue) elementAt.apply(index)).value());
      return new StringArray(rows, texts);
    }
    boolean[] truths = new boolean[size];
    for (int index = 0; index < size; index++) {
      truths[index] = ((BoolValue) elementAt.apply(index)).value();
    }
    return new BoolArray(rows, truths);
  }

  /** An array of one row. */
  static ArrayValue of(ValueType type, List<Value> row) {
    return of(type, 1, row.size(), row::get);
  }

  /** All elements, row by row. */
  default List<Value> elements() {
    return IntStream.range(0, size()).mapToObj(this::element).toList();
  }

  /** An array of the same dimensions, with each element changed into one of the given type. */
  default ArrayValue map(ValueType elementType, UnaryOperator<Value> change) {
    return of(elementType, rows(), size(), index -> change.apply(element(index)));
  }

  /** The number of elements in all rows. */
  int size();

  int rows();

  default int columns() {
    return rows() == 0 ? 0 : size() / rows();
  }

  /** The element at a position counted row by row; the type's default outside the array. */
  Value element(int index);

  @Override
  default String text() {
    return ArrayText.format(this);
  }
}
