package org.cga.preview.internal.inspector;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** The kind of control that an attribute's type and annotations ask for. */
public sealed interface Field {
  /** A float, with a slider if it has a range. */
  record Numeric(Optional<NumberRange> range, Unit unit) implements Field {}

  /** One of a list of values, or if not restricted any other too. */
  record Choice(List<Value> values, boolean restricted) implements Field {}

  /** A bool. */
  record Toggle() implements Field {}

  /** A string such as {@code #ff8000}. */
  record Colour() implements Field {}

  /** A workspace path. A file may have any extension if none is listed. */
  record Location(boolean folder, List<String> extensions) implements Field {}

  /** A string. */
  record Plain() implements Field {}

  /** An array whose elements are each of the given kind. */
  record Several(Field element) implements Field {}

  /** What is written after a number, and by how much the number is scaled for display. */
  enum Unit {
    NONE("", 1),
    METRE("m", 1),
    DEGREE("°", 1),
    PERCENT("%", 100);

    private final String sign;
    private final double factor;

    Unit(String sign, double factor) {
      this.sign = sign;
      this.factor = factor;
    }

    String sign() {
      return sign;
    }

    double factor() {
      return factor;
    }
  }

  /** The value to take when the user enters this one; empty if it is not allowed. */
  default Optional<Value> admit(Value value) {
    if (this instanceof Numeric numeric && value instanceof FloatValue number) {
      return Optional.of(
          numeric.range().map(range -> Value.of(range.admit(number.value()))).orElse(value));
    }
    if (this instanceof Choice choice && choice.restricted()) {
      return Optional.of(value).filter(choice.values()::contains);
    }
    if (this instanceof Several several && value instanceof ArrayValue array) {
      List<Value> elements =
          IntStream.range(0, array.size())
              .mapToObj(index -> several.element().admit(array.element(index)))
              .flatMap(Optional::stream)
              .toList();
      return elements.size() < array.size()
          ? Optional.empty()
          : Optional.of(ArrayValue.of(array.type(), array.rows(), array.size(), elements::get));
    }
    return Optional.of(value);
  }
}
