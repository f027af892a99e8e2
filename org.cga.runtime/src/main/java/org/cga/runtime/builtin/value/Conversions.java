package org.cga.runtime.builtin.value;

import java.util.List;
import java.util.function.UnaryOperator;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Conversions between floats, bools and strings, and between arrays of them. They never fail. */
public final class Conversions {
  private Conversions() {}

  static void declare(Catalog.Builder catalog) {
    Declaration toFloat =
        catalog
            .function(
                "float",
                "A value as a float. Text gives the number that it starts with, or nan; true is 1.")
            .example("float(\"3.5 m\")");
    Declaration toBool =
        catalog
            .function(
                "bool",
                "A value as a bool. Zero, and text that reads as zero, \"f\" or \"false\", are false.")
            .example("bool(\"false\")");
    Declaration toText =
        catalog
            .function("str", "A value as the text that print would show.")
            .example("str(scope.sx)");
    for (ValueType type : ValueType.values()) {
      Parameter value = Parameter.of("value", type);
      toText.givesString(call -> call.value(0).text(), value);
      if (!type.isArray()) {
        toFloat.givesNumber(call -> toNumber(call.value(0)), value);
        toBool.givesBool(call -> toTruth(call.value(0)), value);
      }
    }
    declareArray(
        catalog,
        ValueType.FLOAT,
        "floatArray([\"2\", \"4.5\"])",
        value -> Value.of(toNumber(value)));
    declareArray(
        catalog, ValueType.BOOL, "boolArray([0, 1, 1])", value -> Value.of(toTruth(value)));
    declareArray(
        catalog, ValueType.STRING, "stringArray([1 : 3])", value -> Value.of(value.text()));
  }

  private static void declareArray(
      Catalog.Builder catalog, ValueType element, String example, UnaryOperator<Value> convert) {
    ValueType result = element.arrayType();
    Declaration function =
        catalog
            .function(
                element + "Array",
                "An array with each element converted to a "
                    + element
                    + "; with no argument, an empty one.")
            .example(example)
            .gives(result, call -> ArrayValue.of(result, List.of()));
    for (ValueType source : ArrayFunctions.ARRAY_TYPES) {
      function.gives(
          result, call -> call.array(0).map(element, convert), Parameter.of("values", source));
    }
  }

  /** As {@code float} converts. */
  public static double toNumber(Value value) {
    if (value instanceof FloatValue number) {
      return number.value();
    }
    if (value instanceof BoolValue truth) {
      return truth.value() ? 1 : 0;
    }
    return NumberText.parseStart(value.text());
  }

  /** As {@code bool} converts. */
  public static boolean toTruth(Value value) {
    if (value instanceof StringValue string) {
      String text = string.value().strip();
      boolean saysFalse = text.equalsIgnoreCase("f") || text.equalsIgnoreCase("false");
      return !saysFalse && NumberText.parse(text).orElse(1) != 0;
    }
    return toNumber(value) != 0;
  }
}
