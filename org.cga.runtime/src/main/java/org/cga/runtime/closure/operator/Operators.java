package org.cga.runtime.closure.operator;

import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The expressions for operators. The compiler has checked that the operands' types fit. */
public final class Operators {
  private Operators() {}

  /** {@code -x}, or {@code .-x} for an array. */
  public static Expression negate(Expression operand) {
    if (operand.type().isArray()) {
      return Elementwise.unary(operand, Operators::negate);
    }
    if (operand instanceof Constant constant && constant.value() instanceof FloatValue number) {
      return new Constant(Value.of(-number.value()));
    }
    return (Expression.OfFloat) at -> -operand.number(at);
  }

  /** {@code !x}, or {@code .!x} for an array. */
  public static Expression not(Expression operand) {
    if (operand.type().isArray()) {
      return Elementwise.unary(operand, Operators::not);
    }
    return (Expression.OfBool) at -> !operand.bool(at);
  }

  /** The dotted form of an operator. Arrays of unequal dimensions warn and give an empty array. */
  public static Expression elementwise(
      InfixOperator operator, Expression left, Expression right, SourceSpan span) {
    return Elementwise.binary(operator, left, right, span);
  }

  public static Expression binary(
      InfixOperator operator, Expression left, Expression right, SourceSpan span) {
    ValueType result = operator.resultType(left.type(), right.type()).orElseThrow();
    if (result == ValueType.STRING) {
      return joined(left, right, span);
    }
    if (result == ValueType.FLOAT) {
      return arithmetic(operator, left, right);
    }
    return switch (left.type()) {
      case FLOAT -> numberComparison(operator, left, right);
      case BOOL -> logic(operator, left, right);
      default ->
          (Expression.OfBool)
              at -> holds(operator, ValueOrder.compare(left.value(at), right.value(at)));
    };
  }

  private static Expression.OfString joined(Expression left, Expression right, SourceSpan span) {
    return at -> {
      String first = left.value(at).text();
      String second = right.value(at).text();
      at.derivation().budget().checkStringLength((long) first.length() + second.length(), span);
      return first.concat(second);
    };
  }

  private static Expression.OfFloat arithmetic(
      InfixOperator operator, Expression left, Expression right) {
    return switch (operator) {
      case PLUS -> at -> left.number(at) + right.number(at);
      case MINUS -> at -> left.number(at) - right.number(at);
      case TIMES -> at -> left.number(at) * right.number(at);
      case DIVIDE -> at -> left.number(at) / right.number(at);
      case REMAINDER -> at -> left.number(at) % right.number(at);
      default -> throw new IllegalArgumentException(operator + " is no arithmetic");
    };
  }

  /** What is not greater or equal is less, nan too: real files end their recursion on that. */
  private static Expression.OfBool numberComparison(
      InfixOperator operator, Expression left, Expression right) {
    return switch (operator) {
      case EQUAL -> at -> left.number(at) == right.number(at);
      case NOT_EQUAL -> at -> left.number(at) != right.number(at);
      case LESS -> at -> !(left.number(at) >= right.number(at));
      case LESS_OR_EQUAL -> at -> !(left.number(at) > right.number(at));
      case GREATER -> at -> left.number(at) > right.number(at);
      case GREATER_OR_EQUAL -> at -> left.number(at) >= right.number(at);
      default -> throw new IllegalArgumentException(operator + " is no comparison");
    };
  }

  /** Both sides are always evaluated, as in CityEngine: the right one may print or draw. */
  private static Expression.OfBool logic(
      InfixOperator operator, Expression left, Expression right) {
    return switch (operator) {
      case OR -> at -> Boolean.logicalOr(left.bool(at), right.bool(at));
      case AND -> at -> Boolean.logicalAnd(left.bool(at), right.bool(at));
      case EQUAL -> at -> left.bool(at) == right.bool(at);
      case NOT_EQUAL -> at -> left.bool(at) != right.bool(at);
      default -> throw new IllegalArgumentException(operator + " does not take bools");
    };
  }

  static boolean holds(InfixOperator operator, ValueOrder order) {
    return switch (operator) {
      case EQUAL -> order == ValueOrder.EQUAL;
      case NOT_EQUAL -> order != ValueOrder.EQUAL;
      case LESS -> order == ValueOrder.LESS;
      case LESS_OR_EQUAL -> order == ValueOrder.LESS || order == ValueOrder.EQUAL;
      case GREATER -> order == ValueOrder.GREATER;
      case GREATER_OR_EQUAL -> order == ValueOrder.GREATER || order == ValueOrder.EQUAL;
      default -> throw new IllegalArgumentException(operator + " is no comparison");
    };
  }
}
