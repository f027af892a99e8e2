package org.cga.scene.settings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** CGA's values in a settings or scene file. An array of several rows is an array of arrays. */
public final class JsonValues {
  private JsonValues() {}

  /** A number that JSON lacks is kept as its text. */
  public static JsonElement write(Value value) {
    return ReportJson.of(
        value,
        number ->
            Double.isFinite(number)
                ? ReportJson.number(number)
                : new JsonPrimitive(Value.of(number).text()));
  }

  /** The attribute's name is for the message of the exception, should the JSON be no value. */
  public static Value read(String name, JsonElement json) {
    if (!(json instanceof JsonArray array)) {
      return single(name, json);
    }
    boolean nested = !array.isEmpty() && array.asList().stream().allMatch(JsonElement::isJsonArray);
    List<JsonArray> rows =
        nested ? array.asList().stream().map(JsonElement::getAsJsonArray).toList() : List.of(array);
    List<Value> cells =
        rows.stream()
            .flatMap(row -> row.asList().stream())
            .map(cell -> single(name, cell))
            .toList();
    ValueType type = cells.isEmpty() ? ValueType.FLOAT : cells.get(0).type();
    if (rows.stream().anyMatch(row -> row.size() != rows.get(0).size())
        || cells.stream().anyMatch(cell -> cell.type() != type)) {
      throw new IllegalArgumentException(
          "the array '" + name + "' needs rows of one length and elements of one type");
    }
    return ArrayValue.of(type.arrayType(), rows.size(), cells.size(), cells::get);
  }

  private static Value single(String name, JsonElement json) {
    if (!(json instanceof JsonPrimitive value)) {
      throw new IllegalArgumentException(
          "'" + name + "' must be a number, a string, true, false or an array of those");
    }
    if (value.isNumber()) {
      return Value.of(value.getAsDouble());
    }
    return value.isBoolean() ? Value.of(value.getAsBoolean()) : Value.of(value.getAsString());
  }
}
