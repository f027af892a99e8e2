package org.cga.runtime.value;

import java.util.Optional;

/** A value of CGA, as given to an attribute or read back from one. */
public sealed interface Value permits FloatValue, BoolValue, StringValue, ArrayValue {
  static Value of(double number) {
    return new FloatValue(number);
  }

  static Value of(boolean truth) {
    return new BoolValue(truth);
  }

  static Value of(String text) {
    return new StringValue(text);
  }

  ValueType type();

  /** The value as {@code print} shows it. */
  String text();

  /** The value on one line, as it is written in a rule file. */
  default String literal() {
    if (this instanceof ArrayValue array) {
      return ArrayText.literal(array);
    }
    if (this instanceof StringValue) {
      return '"' + text().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
    return text();
  }

  /**
   * This value as one of another type, or empty if it has no clear meaning there. Text becomes a
   * number only if all of it is one; a bool if it is true, false, yes, no, 1 or 0; and an array if
   * it reads like {@code [1, 2; 3, 4]}, where the brackets and quotes round strings are optional.
   */
  default Optional<Value> convertTo(ValueType target) {
    return type() == target ? Optional.of(this) : ValueConversion.convert(this, target);
  }
}
