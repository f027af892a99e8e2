package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Measuring, searching, summing and sorting arrays. */
final class ArrayFunctions {
  static final List<ValueType> ARRAY_TYPES =
      List.of(ValueType.FLOAT_ARRAY, ValueType.BOOL_ARRAY, ValueType.STRING_ARRAY);

  private ArrayFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declareLayout(catalog);
    declareSum(catalog);
    declareSorting(catalog);
    Declaration findFirst =
        catalog
            .function(
                "findFirst",
                "The position of the first match in a text, or of the first equal element in an array; -1 if there is none. Floats match within a tolerance.")
            .example("findFirst([\"shop\", \"flat\"], \"flat\")")
            .givesNumber(
                call -> StringFunctions.firstMatch(call.string(0), call.string(1)),
                string("text"),
                string("match"));
    Declaration index =
        catalog
            .function("index", "The position of the first equal element in an array.")
            .example("index([\"shop\", \"flat\"], \"flat\")");
    for (ValueType type : ARRAY_TYPES) {
      Parameter value = Parameter.of("value", type.elementType());
      Parameter[] parameters =
          type == ValueType.FLOAT_ARRAY
              ? new Parameter[] {array(type), value, number("tolerance").orElse(0)}
              : new Parameter[] {array(type), value};
      findFirst.givesNumber(ArrayFunctions::firstEqual, parameters);
      index.givesNumber(ArrayFunctions::firstEqual, parameters).deprecated("write findFirst");
    }
  }

  private static Parameter array(ValueType type) {
    return Parameter.of("array", type);
  }

  private static void declareLayout(Catalog.Builder catalog) {
    Declaration size =
        catalog
            .function("size", "The number of elements in all rows of an array.")
            .example("size([3, 4; 5, 6])");
    Declaration rows =
        catalog.function("nRows", "The number of rows of an array.").example("nRows([3, 4; 5, 6])");
    Declaration columns =
        catalog
            .function("nColumns", "The number of columns of an array.")
            .example("nColumns([3, 4; 5, 6])");
    Declaration transpose =
        catalog
            .function("transpose", "An array with its rows as columns.")
            .example("transpose([3, 4, 5])");
    for (ValueType type : ARRAY_TYPES) {
      size.givesNumber(call -> call.array(0).size(), array(type));
      rows.givesNumber(call -> call.array(0).rows(), array(type));
      columns.givesNumber(call -> call.array(0).columns(), array(type));
      transpose.gives(type, call -> transposed(call.array(0)), array(type));
    }
  }

  private static void declareSum(Catalog.Builder catalog) {
    catalog
        .function(
            "sum",
            "The total of an array's floats, the number of its true bools, or its strings joined.")
        .example("sum([4.2, 3, 3])")
        .givesNumber(ArrayFunctions::total, array(ValueType.FLOAT_ARRAY))
        .givesNumber(ArrayFunctions::total, array(ValueType.BOOL_ARRAY))
        .givesString(ArrayFunctions::joined, array(ValueType.STRING_ARRAY));
  }

  private static void declareSorting(Catalog.Builder catalog) {
    Declaration elements =
        catalog
            .function(
                "sortIndices",
                "The indices that put each row of an array in ascending order. Equal elements keep their order.")
            .example("sortIndices([9, 2, 5])");
    Declaration rows =
        catalog
            .function(
                "sortRowIndices",
                "The indices that put the rows of an array in ascending order. Equal rows keep their order.")
            .example("sortRowIndices([2, 7; 1, 8])");
    for (ValueType type : List.of(ValueType.FLOAT_ARRAY, ValueType.STRING_ARRAY)) {
      elements.gives(ValueType.FLOAT_ARRAY, call -> sortIndices(call.array(0)), array(type));
      rows.gives(ValueType.FLOAT_ARRAY, call -> sortRowIndices(call.array(0)), array(type));
    }
  }

  private static ArrayValue transposed(ArrayValue array) {
    return ArrayValue.of(
        array.type(),
        array.columns(),
        array.size(),
        index -> Indexing.cell(array, index % array.rows(), index / array.rows()));
  }

  private static double total(Call call) {
    double total = 0;
    for (Value element : call.array(0).elements()) {
      total += Conversions.toNumber(element);
    }
    return total;
  }

  private static String joined(Call call) {
    String[] pieces = call.strings(0).toArray();
    call.derivation()
        .budget()
        .checkStringLength(Stream.of(pieces).mapToLong(String::length).sum(), call.span());
    return String.join("", pieces);
  }

  private static double firstEqual(Call call) {
    ArrayValue array = call.array(0);
    Value wanted = call.value(1);
    IntPredicate matches =
        array instanceof FloatArray numbers
            ? index ->
                numbers.get(index) == call.number(1)
                    || Math.abs(numbers.get(index) - call.number(1)) <= call.number(2)
            : index -> array.element(index).equals(wanted);
    return IntStream.range(0, array.size()).filter(matches).findFirst().orElse(-1);
  }

  private static Value sortIndices(ArrayValue array) {
    Comparator<Integer> byRow = Comparator.comparingInt(index -> index / array.columns());
    return new FloatArray(
        array.rows(), sorted(array.size(), byRow.thenComparing(byElement(array))));
  }

  private static Value sortRowIndices(ArrayValue array) {
    Comparator<Integer> elements = byElement(array);
    int columns = array.columns();
    Comparator<Integer> byFirstDifference =
        (first, second) ->
            IntStream.range(0, columns)
                .map(
                    column -> elements.compare(first * columns + column, second * columns + column))
                .filter(order -> order != 0)
                .findFirst()
                .orElse(0);
    return FloatArray.of(sorted(array.rows(), byFirstDifference));
  }

  /** Orders indices by their elements; nan comes last. */
  private static Comparator<Integer> byElement(ArrayValue array) {
    if (array instanceof FloatArray numbers) {
      return Comparator.comparingDouble(index -> numbers.get(index) + 0.0);
    }
    return Comparator.comparing(((StringArray) array)::get);
  }

  private static double[] sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).mapToDouble(index -> index).toArray();
  }
}
