package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.operator.ValueOrder;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Arithmetic and trigonometry, in degrees and with the same result on every machine. */
final class MathFunctions {
  private static final String NULL_STRING = "\ue000";

  private MathFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declareRounding(catalog);
    declarePowers(catalog);
    declareTrigonometry(catalog);
    declareTests(catalog);
    declareExtremes(catalog);
  }

  private static void declareRounding(Catalog.Builder catalog) {
    forEach(
        catalog.function("abs", "A number without its sign.").example("abs(scope.tx)"), Math::abs);
    forEach(
        catalog.function("ceil", "Rounds up to a whole number.").example("ceil(scope.sx / 4)"),
        Math::ceil);
    forEach(
        catalog.function("floor", "Rounds down to a whole number.").example("floor(scope.sx / 4)"),
        Math::floor);
    forEach(
        catalog
            .function("rint", "Rounds to the nearest whole number; a half goes to the even one.")
            .example("rint(scope.sx / 4)"),
        Math::rint);
  }

  private static void declarePowers(Catalog.Builder catalog) {
    partial(
        catalog
            .function("sqrt", "The square root; nan for a negative number.")
            .example("sqrt(geometry.area)"),
        Math::sqrt);
    of(
        catalog.function("exp", "Euler's number raised to a power.").example("exp(-0.5)"),
        StrictMath::exp);
    of(catalog.function("ln", "The natural logarithm.").example("ln(40)"), StrictMath::log);
    of(
        catalog.function("log10", "The logarithm to the base 10.").example("log10(2500)"),
        StrictMath::log10);
    catalog
        .function("pow", "A base raised to an exponent.")
        .example("pow(0.9, 6)")
        .givesNumber(
            call -> StrictMath.pow(call.finite(0), call.finite(1)),
            number("base"),
            number("exponent"));
  }

  private static void declareTrigonometry(Catalog.Builder catalog) {
    of(
        catalog.function("sin", "The sine of an angle in degrees.").example("sin(35)"),
        Angles::sine);
    of(
        catalog.function("cos", "The cosine of an angle in degrees.").example("cos(35)"),
        Angles::cosine);
    of(
        catalog
            .function("tan", "The tangent of an angle in degrees.")
            .example("tan(35) * scope.sz / 2"),
        degrees -> StrictMath.tan(Math.toRadians(degrees % 180)));
    partial(
        catalog
            .function("asin", "The angle from -90 to 90 degrees that has this sine.")
            .example("asin(0.6)"),
        sine -> Math.toDegrees(StrictMath.asin(sine)));
    partial(
        catalog
            .function("acos", "The angle from 0 to 180 degrees that has this cosine.")
            .example("acos(0.6)"),
        cosine -> Math.toDegrees(StrictMath.acos(cosine)));
    of(
        catalog
            .function("atan", "The angle from -90 to 90 degrees that has this tangent.")
            .example("atan(3 / 4)"),
        tangent -> Math.toDegrees(StrictMath.atan(tangent)));
    catalog
        .function(
            "atan2",
            "The angle of the direction (x, y), from -180 to 180 degrees. Note that y comes first.")
        .example("atan2(scope.sz, scope.sx)")
        .givesNumber(
            call -> Angles.atan2(call.finite(0), call.finite(1)), number("y"), number("x"));
  }

  private static void declareTests(Catalog.Builder catalog) {
    test(
        catalog.function("isinf", "Whether a number is infinite.").example("isinf(1 / scope.sy)"),
        Double::isInfinite);
    test(
        catalog
            .function("isnan", "Whether a float is nan, the result of a calculation that has none.")
            .example("isnan(float(\"tall\"))"),
        Double::isNaN);
    Declaration isNull =
        catalog
            .function(
                "isNull",
                "Whether a value is missing from its data source: nan, or the string \"\\ue000\".")
            .example("isNull(initialShape.name)");
    test(isNull, Double::isNaN);
    isNull.givesBool(call -> call.string(0).equals(NULL_STRING), string("value"));
    isNull.gives(
        ValueType.BOOL_ARRAY,
        call ->
            call.array(0)
                .map(ValueType.BOOL, element -> Value.of(element.text().equals(NULL_STRING))),
        Parameter.of("values", ValueType.STRING_ARRAY));
  }

  private static void declareExtremes(Catalog.Builder catalog) {
    Declaration min =
        catalog
            .function("min", "The lesser of two floats, strings or whole arrays.")
            .example("min(scope.sx, scope.sz)");
    Declaration max =
        catalog
            .function("max", "The greater of two floats, strings or whole arrays.")
            .example("max(scope.sx, scope.sz)");
    Declaration clamp =
        catalog
            .function("clamp", "A value, held between a lower and an upper bound.")
            .example("clamp(scope.sx / 8, 2, 3.5)");
    for (ValueType type :
        List.of(ValueType.FLOAT, ValueType.STRING, ValueType.FLOAT_ARRAY, ValueType.STRING_ARRAY)) {
      Parameter first = Parameter.of("a", type);
      Parameter second = Parameter.of("b", type);
      min.gives(type, call -> call.value(isLess(call, 0, 1) ? 0 : 1), first, second);
      max.gives(type, call -> call.value(isLess(call, 1, 0) ? 0 : 1), first, second);
      clamp.gives(
          type,
          MathFunctions::clamp,
          Parameter.of("x", type),
          Parameter.of("min", type),
          Parameter.of("max", type));
    }
  }

  private static Value clamp(Call call) {
    if (isLess(call, 0, 1)) {
      return call.value(1);
    }
    return call.value(isLess(call, 2, 0) ? 2 : 0);
  }

  private static boolean isLess(Call call, int argument, int otherArgument) {
    return ValueOrder.compare(call.value(argument), call.value(otherArgument)) == ValueOrder.LESS;
  }

  private static void of(Declaration function, DoubleUnaryOperator formula) {
    function.givesNumber(call -> formula.applyAsDouble(call.finite(0)), number("x"));
  }

  /** For a formula that has no value for some numbers, which is worth a warning. */
  private static void partial(Declaration function, DoubleUnaryOperator formula) {
    function.givesNumber(
        call -> {
          double argument = call.finite(0);
          double result = formula.applyAsDouble(argument);
          if (Double.isNaN(result)) {
            call.warn(
                RunCode.OUT_OF_RANGE,
                "'%s' has no value for %s, and gives nan"
                    .formatted(call.name(), NumberText.format(argument)));
          }
          return result;
        },
        number("x"));
  }

  /** For a float, and for each element of an array. */
  private static void forEach(Declaration function, DoubleUnaryOperator formula) {
    of(function, formula);
    function.gives(
        ValueType.FLOAT_ARRAY,
        call ->
            call.array(0)
                .map(
                    ValueType.FLOAT, x -> Value.of(formula.applyAsDouble(Conversions.toNumber(x)))),
        Parameter.of("values", ValueType.FLOAT_ARRAY));
  }

  private static void test(Declaration function, DoublePredicate test) {
    function.givesBool(call -> test.test(call.number(0)), number("value"));
    function.gives(
        ValueType.BOOL_ARRAY,
        call ->
            call.array(0).map(ValueType.BOOL, x -> Value.of(test.test(Conversions.toNumber(x)))),
        Parameter.of("values", ValueType.FLOAT_ARRAY));
  }
}
