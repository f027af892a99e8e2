package org.cga.formats.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.Report;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Reports and values in JSON. A number that is not finite becomes null. */
public final class ReportJson {
  private static final double GREATEST_WHOLE = 1e15;

  private ReportJson() {}

  /**
   * For each key: {@code n}; the statistics of its numbers; and in {@code values}, how often each
   * text came.
   */
  public static JsonObject of(Map<String, Report> reports) {
    JsonObject all = new JsonObject();
    new TreeMap<>(reports).forEach((key, report) -> all.add(key, of(report)));
    return all;
  }

  private static JsonObject of(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("n", report.count());
    report
        .numbers()
        .ifPresent(
            numbers -> {
              json.add("sum", number(numbers.sum()));
              json.add("min", number(numbers.min()));
              json.add("max", number(numbers.max()));
              json.add("avg", number(numbers.average()));
            });
    if (!report.texts().isEmpty()) {
      JsonObject texts = new JsonObject();
      report.texts().forEach(texts::addProperty);
      json.add("values", texts);
    }
    return json;
  }

  public static JsonObject ofValues(Map<String, Value> values) {
    JsonObject json = new JsonObject();
    values.forEach((name, value) -> json.add(name, of(value)));
    return json;
  }

  public static JsonElement of(Value value) {
    return of(value, ReportJson::number);
  }

  /** A value, with its floats written by a function. An array of several rows is one of arrays. */
  public static JsonElement of(Value value, DoubleFunction<JsonElement> numbers) {
    if (value instanceof FloatValue number) {
      return numbers.apply(number.value());
    }
    if (value instanceof BoolValue truth) {
      return new JsonPrimitive(truth.value());
    }
    if (!(value instanceof ArrayValue array)) {
      return new JsonPrimitive(value.text());
    }
    JsonArray rows = new JsonArray();
    for (int start = 0; start < array.size(); start += array.columns()) {
      JsonArray row = new JsonArray();
      IntStream.range(start, start + array.columns())
          .forEach(index -> row.add(of(array.element(index), numbers)));
      rows.add(row);
    }
    return array.rows() == 1 ? rows.get(0) : rows;
  }

  /** A whole number has no fraction. */
  public static JsonElement number(double number) {
    if (!Double.isFinite(number)) {
      return JsonNull.INSTANCE;
    }
    boolean isWhole = number == Math.rint(number) && Math.abs(number) < GREATEST_WHOLE;
    return isWhole ? new JsonPrimitive((long) number) : new JsonPrimitive(number);
  }
}
