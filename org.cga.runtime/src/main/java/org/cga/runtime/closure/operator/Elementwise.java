package org.cga.runtime.closure.operator;

import java.util.function.UnaryOperator;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Applies the plain form of an operator to each element. */
final class Elementwise {
  private Elementwise() {}

  static Expression unary(Expression operand, UnaryOperator<Expression> plain) {
    ValueType type = operand.type();
    return Expression.of(
        type,
        at -> operand.array(at).map(type, element -> plain.apply(new Constant(element)).value(at)));
  }

  static Expression binary(
      InfixOperator operator, Expression left, Expression right, SourceSpan span) {
    ValueType type = operator.elementwiseResultType(left.type(), right.type()).orElseThrow();
    return Expression.of(
        type,
        at -> {
          Value first = left.value(at);
          Value second = right.value(at);
          ArrayValue layout = (ArrayValue) (first instanceof ArrayValue ? first : second);
          if (second instanceof ArrayValue other && !sameDimensions(layout, other)) {
            String problem = "'." + operator.symbol() + "' needs arrays of equal dimensions";
            return ArrayLiteral.mismatch(at, type, span, problem, layout, other);
          }
          return ArrayValue.of(
              type,
              layout.rows(),
              layout.size(),
              index ->
                  combine(at, operator, elementOf(first, index), elementOf(second, index), span));
        });
  }

  private static Value combine(
      Activation at, InfixOperator operator, Value left, Value right, SourceSpan span) {
    if (operator == InfixOperator.LESS || operator == InfixOperator.LESS_OR_EQUAL) {
      // Unlike the plain form, this leaves out nan, such as the headings of a table.
      return Value.of(Operators.holds(operator, ValueOrder.compare(left, right)));
    }
    return Operators.binary(operator, new Constant(left), new Constant(right), span).value(at);
  }

  private static boolean sameDimensions(ArrayValue first, ArrayValue second) {
    return first.rows() == second.rows() && first.size() == second.size();
  }

  /** A single value stands for every element. */
  private static Value elementOf(Value value, int index) {
    return value instanceof ArrayValue array ? array.element(index) : value;
  }
}
