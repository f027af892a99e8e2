package org.cga.runtime.builtin.value;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.operator.Indexing;
import org.cga.runtime.derive.Call;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code setElems}. */
final class SetElements {
  private static final List<ValueType> INDEX_TYPES =
      List.of(ValueType.FLOAT, ValueType.FLOAT_ARRAY, ValueType.BOOL_ARRAY);

  private SetElements() {}

  static void declare(Catalog.Builder catalog) {
    Declaration function =
        catalog
            .function(
                "setElems",
                "A copy of an array with other values at some indices. It grows to hold large indices, and passes over negative ones.")
            .example("setElems([3, 3, 3], 0, 4.5)");
    for (ValueType type : ArrayFunctions.ARRAY_TYPES) {
      for (ValueType values : List.of(type.elementType(), type)) {
        declareFor(function, Parameter.of("array", type), Parameter.of("values", values), type);
      }
    }
  }

  private static void declareFor(
      Declaration function, Parameter array, Parameter values, ValueType result) {
    for (ValueType first : INDEX_TYPES) {
      function.gives(
          result, SetElements::byPosition, array, Parameter.of("indices", first), values);
      for (ValueType second : INDEX_TYPES) {
        function.gives(
            result,
            SetElements::byCell,
            array,
            Parameter.of("rows", first),
            Parameter.of("columns", second),
            values);
      }
    }
  }

  /** One row grows longer; an array of several gains whole rows. */
  private static Value byPosition(Call call) {
    ArrayValue array = call.array(0);
    int[] positions = Indexing.positions(call.value(1));
    Value values = call.value(2);
    if (values instanceof ArrayValue given && given.size() != positions.length) {
      return unchanged(
          call, positions.length + " elements are selected, but " + given.size() + " given");
    }
    double needed = extent(array.size(), positions);
    double rows = array.rows() > 1 ? Math.ceil(needed / array.columns()) : 1;
    Value[] elements = room(call, array.rows() > 1 ? rows * array.columns() : needed);
    Arrays.setAll(elements, array::element);
    for (int index = 0; index < positions.length; index++) {
      if (positions[index] != Indexing.OUTSIDE) {
        elements[positions[index]] = valueAt(values, index);
      }
    }
    return ArrayValue.of(array.type(), (int) rows, elements.length, index -> elements[index]);
  }

  private static Value byCell(Call call) {
    ArrayValue array = call.array(0);
    int[] rows = Indexing.positions(call.value(1));
    int[] columns = Indexing.positions(call.value(2));
    Value values = call.value(3);
    int selected =
        call.derivation()
            .budget()
            .checkArraySize((double) rows.length * columns.length, call.span());
    if (selected == 0) {
      return array;
    }
    if (values instanceof ArrayValue given
        && (given.rows() != rows.length || given.size() != selected)) {
      return unchanged(
          call,
          rows.length
              + "x"
              + columns.length
              + " elements are selected, but "
              + given.rows()
              + "x"
              + given.columns()
              + " given");
    }
    double height = extent(array.rows(), rows);
    Value[] elements = room(call, height * extent(array.columns(), columns));
    int width = (int) extent(array.columns(), columns);
    Arrays.setAll(elements, index -> Indexing.cell(array, index / width, index % width));
    for (int index = 0; index < selected; index++) {
      int row = rows[index / columns.length];
      int column = columns[index % columns.length];
      if (row != Indexing.OUTSIDE && column != Indexing.OUTSIDE) {
        elements[row * width + column] = valueAt(values, index);
      }
    }
    return ArrayValue.of(array.type(), (int) height, elements.length, index -> elements[index]);
  }

  /** The length that holds both what there is and all the positions. */
  private static double extent(int present, int[] positions) {
    return Math.max(present, IntStream.of(positions).max().orElse(Indexing.OUTSIDE) + 1.0);
  }

  private static Value[] room(Call call, double size) {
    return new Value[call.derivation().budget().checkArraySize(size, call.span())];
  }

  private static Value valueAt(Value values, int index) {
    return values instanceof ArrayValue array ? array.element(index) : values;
  }

  private static Value unchanged(Call call, String problem) {
    call.warn(RunCode.ARRAY_DIMENSIONS, problem + "; the array stays as it is");
    return call.array(0);
  }
}
