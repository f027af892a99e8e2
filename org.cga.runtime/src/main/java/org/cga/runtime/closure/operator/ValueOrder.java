package org.cga.runtime.closure.operator;

import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** How two values of one type compare. */
public enum ValueOrder {
  LESS,
  EQUAL,
  GREATER,
  /** One of them is, or holds, nan. */
  UNORDERED;

  public static ValueOrder compare(Value left, Value right) {
    if (left instanceof FloatValue first && right instanceof FloatValue second) {
      return ofDifference(first.value() == second.value() ? 0 : first.value() - second.value());
    }
    if (left instanceof ArrayValue first && right instanceof ArrayValue second) {
      return compareArrays(first, second);
    }
    // As text, false comes before true.
    return ofDifference(left.text().compareTo(right.text()));
  }

  /** Row by row: the elements decide first, then the length of the rows, then their number. */
  private static ValueOrder compareArrays(ArrayValue left, ArrayValue right) {
    for (int row = 0; row < Math.min(left.rows(), right.rows()); row++) {
      for (int column = 0; column < Math.min(left.columns(), right.columns()); column++) {
        ValueOrder order =
            compare(
                left.element(row * left.columns() + column),
                right.element(row * right.columns() + column));
        if (order != EQUAL) {
          return order;
        }
      }
      if (left.columns() != right.columns()) {
        return ofDifference(left.columns() - right.columns());
      }
    }
    return ofDifference(left.rows() - right.rows());
  }

  private static ValueOrder ofDifference(double difference) {
    if (Double.isNaN(difference)) {
      return UNORDERED;
    }
    return difference == 0 ? EQUAL : difference < 0 ? LESS : GREATER;
  }
}
