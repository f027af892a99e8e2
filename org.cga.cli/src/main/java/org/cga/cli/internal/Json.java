package org.cga.cli.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Writes the values of CGA as JSON. */
public final class Json {
  private Json() {}

  /** A writer that indents. */
  public static JsonWriter pretty(Writer out) {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    return json;
  }

  /** A whole number has no fraction. JSON lacks nan and infinity, so they become null. */
  public static void number(JsonWriter json, double number) throws IOException {
    if (!Double.isFinite(number)) {
      json.nullValue();
    } else if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      json.value((long) number);
    } else {
      json.value(number);
    }
  }

  /** An array of several rows becomes an array of arrays. */
  public static void value(JsonWriter json, Value value) throws IOException {
    if (value instanceof FloatValue number) {
      number(json, number.value());
    } else if (value instanceof BoolValue truth) {
      json.value(truth.value());
    } else if (value instanceof ArrayValue array) {
      array(json, array);
    } else {
      json.value(value.text());
    }
  }

  private static void array(JsonWriter json, ArrayValue array) throws IOException {
    List<Value> elements = array.elements();
    json.beginArray();
    if (array.rows() > 1) {
      for (int start = 0; start < elements.size(); start += array.columns()) {
        array(json, ArrayValue.of(array.type(), elements.subList(start, start + array.columns())));
      }
    } else {
      for (Value element : elements) {
        value(json, element);
      }
    }
    json.endArray();
  }

  public static void values(JsonWriter json, Map<String, Value> values) throws IOException {
    json.beginObject();
    for (Map.Entry<String, Value> entry : values.entrySet()) {
      value(json.name(entry.getKey()), entry.getValue());
    }
    json.endObject();
  }

  /** The members {@code file}, {@code line} and {@code column}. */
  public static void place(JsonWriter json, SourceSpan span) throws IOException {
    json.name("file").value(span.file().displayName());
    json.name("line").value(span.line());
    json.name("column").value(span.column());
  }

  public static void diagnostics(JsonWriter json, Collection<Diagnostic> diagnostics)
      throws IOException {
    json.beginArray();
    for (Diagnostic diagnostic : diagnostics) {
      json.beginObject();
      place(json, diagnostic.span());
      json.name("severity").value(diagnostic.severity().toString());
      json.name("code").value(diagnostic.code());
      json.name("message").value(diagnostic.message());
      if (!diagnostic.ruleChain().isEmpty()) {
        strings(json.name("rules"), diagnostic.ruleChain());
      }
      json.endObject();
    }
    json.endArray();
  }

  public static void strings(JsonWriter json, List<String> strings) throws IOException {
    json.beginArray();
    for (String string : strings) {
      json.value(string);
    }
    json.endArray();
  }
}
