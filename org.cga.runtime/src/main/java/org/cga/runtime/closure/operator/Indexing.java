package org.cga.runtime.closure.operator;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolArray;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code array[index]} and {@code array[row, column]}. Outside the array lie default values. */
public final class Indexing {
  /** The position of everything that is outside an array. */
  public static final int OUTSIDE = -1;

  private Indexing() {}

  /** The type of the result; empty if these are no array and one or two indices. */
  public static Optional<ValueType> resultType(ValueType array, List<ValueType> indices) {
    boolean valid =
        array.isArray()
            && (indices.size() == 1 || indices.size() == 2)
            && indices.stream().allMatch(Indexing::isIndex);
    if (!valid) {
      return Optional.empty();
    }
    return Optional.of(indices.stream().anyMatch(ValueType::isArray) ? array : array.elementType());
  }

  private static boolean isIndex(ValueType type) {
    return type.elementType() == ValueType.FLOAT || type == ValueType.BOOL_ARRAY;
  }

  public static Expression of(Expression array, List<Expression> indices, SourceSpan span) {
    ValueType type =
        resultType(array.type(), indices.stream().map(Expression::type).toList()).orElseThrow();
    Expression first = indices.get(0);
    if (indices.size() == 1) {
      return type.isArray()
          ? Expression.of(type, at -> select(array.array(at), first.array(at)))
          : Expression.of(type, at -> array.array(at).element(position(first.number(at))));
    }
    Expression second = indices.get(1);
    return Expression.of(
        type,
        at -> {
          ArrayValue source = array.array(at);
          int[] rows = positions(first.value(at));
          int[] columns = positions(second.value(at));
          int size =
              at.derivation().budget().checkArraySize((double) rows.length * columns.length, span);
          IntFunction<Value> cellAt =
              index -> cell(source, rows[index / columns.length], columns[index % columns.length]);
          return type.isArray() ? ArrayValue.of(type, rows.length, size, cellAt) : cellAt.apply(0);
        });
  }

  /** The positions that a float, an array of floats or a mask names, in order. */
  public static int[] positions(Value index) {
    if (index instanceof BoolArray mask) {
      return IntStream.range(0, mask.size()).filter(mask::get).toArray();
    }
    if (index instanceof FloatArray numbers) {
      return IntStream.range(0, numbers.size()).map(at -> position(numbers.get(at))).toArray();
    }
    return new int[] {position(((FloatValue) index).value())};
  }

  private static int position(double index) {
    return index >= 0 ? (int) index : OUTSIDE;
  }

  /** Float indices give the result their own dimensions; a mask gives one row. */
  private static ArrayValue select(ArrayValue source, ArrayValue indices) {
    int[] positions = positions(indices);
    int rows = indices instanceof BoolArray ? 1 : indices.rows();
    return ArrayValue.of(
        source.type(), rows, positions.length, index -> source.element(positions[index]));
  }

  /** The element in a row and a column. */
  public static Value cell(ArrayValue array, int row, int column) {
    boolean inside = row >= 0 && row < array.rows() && column >= 0 && column < array.columns();
    return array.element(inside ? row * array.columns() + column : OUTSIDE);
  }
}
