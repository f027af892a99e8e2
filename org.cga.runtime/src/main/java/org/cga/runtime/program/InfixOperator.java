package org.cga.runtime.program;

import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.value.ValueType;

/** An operator between two operands. With a dot before it, it works element by element. */
public enum InfixOperator {
  OR("||"),
  AND("&&"),
  EQUAL("=="),
  NOT_EQUAL("!="),
  LESS("<"),
  LESS_OR_EQUAL("<="),
  GREATER(">"),
  GREATER_OR_EQUAL(">="),
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDE("/"),
  REMAINDER("%");

  private final String symbol;

  InfixOperator(String symbol) {
    this.symbol = symbol;
  }

  /** The operator for a symbol, with or without its dot. */
  public static Optional<InfixOperator> of(String symbol) {
    String plain = symbol.startsWith(".") ? symbol.substring(1) : symbol;
    return Stream.of(values()).filter(operator -> operator.symbol.equals(plain)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  /** The type of the result; empty if the operator does not take these operands. */
  public Optional<ValueType> resultType(ValueType left, ValueType right) {
    boolean same = left == right;
    boolean floats = same && left == ValueType.FLOAT;
    return switch (this) {
      case OR, AND -> onlyIf(same && left == ValueType.BOOL, ValueType.BOOL);
      case EQUAL, NOT_EQUAL -> onlyIf(same, ValueType.BOOL);
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
          onlyIf(same && left.elementType() != ValueType.BOOL, ValueType.BOOL);
      case PLUS ->
          onlyIf(floats, ValueType.FLOAT)
              .or(
                  () ->
                      onlyIf(
                          left == ValueType.STRING || right == ValueType.STRING, ValueType.STRING));
      case MINUS, TIMES, DIVIDE, REMAINDER -> onlyIf(floats, ValueType.FLOAT);
    };
  }

  /** As {@link #resultType}, for the dotted form. */
  public Optional<ValueType> elementwiseResultType(ValueType left, ValueType right) {
    if (!left.isArray() && !right.isArray()) {
      return Optional.empty();
    }
    return resultType(left.elementType(), right.elementType()).map(ValueType::arrayType);
  }

  private static Optional<ValueType> onlyIf(boolean condition, ValueType type) {
    return condition ? Optional.of(type) : Optional.empty();
  }
}
