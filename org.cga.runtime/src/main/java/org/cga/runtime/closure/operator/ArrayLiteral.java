package org.cga.runtime.closure.operator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code [a, b; c, d]} and the colon operator. */
public final class ArrayLiteral {
  private ArrayLiteral() {}

  /**
   * Joins values and arrays side by side within each row, and the rows on top of each other. Pieces
   * that do not fit warn and give an empty array.
   */
  public static Expression of(ValueType arrayType, List<List<Expression>> rows, SourceSpan span) {
    return Expression.of(arrayType, at -> new Assembly(at, arrayType, span).stack(rows));
  }

  /** {@code base : increment : limit}; empty where the increment leads away from the limit. */
  public static Expression range(
      Expression base, Expression increment, Expression limit, SourceSpan span) {
    return Expression.of(
        ValueType.FLOAT_ARRAY,
        at -> {
          double first = base.number(at);
          double step = increment.number(at);
          double steps = (limit.number(at) - first) / step;
          if (step == 0 || !(steps >= 0)) {
            return FloatArray.EMPTY;
          }
          // The allowance keeps a last element that only rounding puts past the limit.
          double count = Math.floor(steps + Tolerances.CLOSE_TIE_SHARE) + 1;
          double[] numbers = new double[at.derivation().budget().checkArraySize(count, span)];
          Arrays.setAll(numbers, index -> index == 0 ? first : first + index * step);
          return FloatArray.of(numbers);
        });
  }

  /** Warns that two arrays do not fit, and gives the empty array that stands for the result. */
  static ArrayValue mismatch(
      Activation at,
      ValueType type,
      SourceSpan span,
      String problem,
      ArrayValue first,
      ArrayValue second) {
    String sizes = ", but has " + dimensions(first) + " and " + dimensions(second);
    at.derivation().warn(span, RunCode.ARRAY_DIMENSIONS, problem + sizes + "; the result is empty");
    return ArrayValue.of(type, List.of());
  }

  private static String dimensions(ArrayValue array) {
    return array.rows() + "x" + array.columns();
  }

  private record Assembly(Activation at, ValueType type, SourceSpan span) {
    ArrayValue stack(List<List<Expression>> rows) {
      List<ArrayValue> bands =
          rows.stream().map(this::sideBySide).filter(band -> band.size() > 0).toList();
      if (bands.size() == 1) {
        return bands.get(0);
      }
      checkTotalSize(bands);
      List<Value> elements = new ArrayList<>();
      for (ArrayValue band : bands) {
        if (band.columns() != bands.get(0).columns()) {
          return mismatch(at, type, span, "';' needs rows of equal length", bands.get(0), band);
        }
        elements.addAll(band.elements());
      }
      int rowCount = bands.stream().mapToInt(ArrayValue::rows).sum();
      return ArrayValue.of(type, rowCount, elements.size(), elements::get);
    }

    private ArrayValue sideBySide(List<Expression> row) {
      List<ArrayValue> pieces =
          row.stream().map(this::piece).filter(piece -> piece.size() > 0).toList();
      checkTotalSize(pieces);
      int rowCount = pieces.isEmpty() ? 0 : pieces.get(0).rows();
      for (ArrayValue piece : pieces) {
        if (piece.rows() != rowCount) {
          return mismatch(
              at, type, span, "',' needs pieces with as many rows", pieces.get(0), piece);
        }
      }
      List<Value> elements = new ArrayList<>();
      for (int rowIndex = 0; rowIndex < rowCount; rowIndex++) {
        for (ArrayValue piece : pieces) {
          for (int column = 0; column < piece.columns(); column++) {
            elements.add(piece.element(rowIndex * piece.columns() + column));
          }
        }
      }
      return ArrayValue.of(type, rowCount, elements.size(), elements::get);
    }

    private ArrayValue piece(Expression expression) {
      Value value = expression.value(at);
      return value instanceof ArrayValue array ? array : ArrayValue.of(type, List.of(value));
    }

    private void checkTotalSize(List<ArrayValue> arrays) {
      at.derivation()
          .budget()
          .checkArraySize(arrays.stream().mapToDouble(ArrayValue::size).sum(), span);
    }
  }
}
