package org.cga.cli.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Report;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** Writes the values of CGA as JSON. */
public final class Json {
  private static final TypeAdapter<JsonElement> ELEMENTS = new Gson().getAdapter(JsonElement.class);

  private Json() {}

  /** A writer that indents. */
  public static JsonWriter pretty(Writer out) {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    return json;
  }

  /** JSON lacks nan and infinity, so they become null. */
  public static void number(JsonWriter json, double number) throws IOException {
    ELEMENTS.write(json, ReportJson.number(number));
  }

  public static void value(JsonWriter json, Value value) throws IOException {
    ELEMENTS.write(json, ReportJson.of(value));
  }

  public static void reports(JsonWriter json, Map<String, Report> reports) throws IOException {
    ELEMENTS.write(json, ReportJson.of(reports));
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
