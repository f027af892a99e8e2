package org.cga.cli.internal.generate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.Json;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.scene.document.ShapeKey;

/** The totals of a run, and the file that {@code --summary} asks for. */
final class Summary {
  private final boolean detailed;
  private final Stopwatch clock = new Stopwatch();
  private final Map<String, Report> reports = new LinkedHashMap<>();

  /** The JSON of each shape. As text it is far smaller than the model. */
  private final List<String> shapes = new ArrayList<>();

  private final Map<String, Integer> warnings = new TreeMap<>();

  private Measures measures = Measures.NONE;
  private int initialShapes;
  private int skipped;
  private int failed;

  /** Unless it is detailed, it only counts. */
  Summary(boolean detailed) {
    this.detailed = detailed;
  }

  Stopwatch clock() {
    return clock;
  }

  int initialShapes() {
    return initialShapes;
  }

  int failed() {
    return failed;
  }

  void skip(int count) {
    skipped += count;
  }

  void countWarning(String code) {
    warnings.merge(code, 1, Integer::sum);
  }

  /** What {@link #add} needs of a model. Any thread may ask. */
  Measures measure(Model model) {
    return detailed ? Measures.of(model) : Measures.countsOf(model);
  }

  /** The key is that of a scene's shape. */
  void add(Model model, Measures own, Optional<ShapeKey> key) throws IOException {
    initialShapes++;
    failed += model.failed() ? 1 : 0;
    measures = measures.plus(own);
    model.diagnostics().stream().filter(it -> !it.isError()).forEach(it -> countWarning(it.code()));
    if (detailed) {
      model.reports().forEach((name, report) -> reports.merge(name, report, Report::plus));
      shapes.add(shapeJson(model, own, key));
    }
  }

  String headline() {
    StringJoiner line =
        new StringJoiner(", ").add(Console.count(initialShapes, "initial shape", "initial shapes"));
    if (skipped > 0) {
      line.add(skipped + " skipped");
    }
    if (failed > 0) {
      line.add(failed + " failed");
    }
    line.add(Console.count(measures.leaves(), "leaf", "leaves"))
        .add(Console.count(measures.faces(), "face", "faces"));
    return line.add(String.format(Locale.ROOT, "%.1f s", clock.totalSeconds())).toString();
  }

  void write(OutputStream out) throws IOException {
    Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    write(Json.pretty(text));
    text.append('\n').flush();
  }

  private void write(JsonWriter json) throws IOException {
    json.beginObject();
    json.name("initialShapes").value(initialShapes);
    json.name("skipped").value(skipped);
    json.name("failed").value(failed);
    json.name("warnings").beginObject();
    for (Map.Entry<String, Integer> count : warnings.entrySet()) {
      json.name(count.getKey()).value(count.getValue());
    }
    json.endObject();
    writeMeasures(json, measures);
    Json.reports(json.name("reports"), reports);
    json.name("seconds").beginObject();
    for (Stopwatch.Phase phase : Stopwatch.Phase.values()) {
      json.name(phase.name().toLowerCase(Locale.ROOT)).value(clock.seconds(phase));
    }
    json.endObject();
    json.name("shapes").beginArray();
    for (String shape : shapes) {
      json.jsonValue(shape);
    }
    json.endArray().endObject();
  }

  private static String shapeJson(Model model, Measures measures, Optional<ShapeKey> key)
      throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("name").value(model.initialShape().name());
    if (key.isPresent()) {
      json.name("layer").value(key.get().layer()).name("id").value(key.get().id());
    }
    writeMeasures(json, measures);
    Json.values(json.name("attributes"), model.attributes());
    Json.reports(json.name("reports"), model.reports());
    Json.diagnostics(
        json.name("errors"), model.diagnostics().stream().filter(Diagnostic::isError).toList());
    json.endObject();
    return text.toString();
  }

  private static void writeMeasures(JsonWriter json, Measures measures) throws IOException {
    json.name("leaves").value(measures.leaves());
    json.name("faces").value(measures.faces());
    json.name("vertices").value(measures.vertices());
    Json.number(json.name("area"), measures.area());
    json.name("bounds");
    if (measures.bounds().isEmpty()) {
      json.nullValue();
      return;
    }
    json.beginArray();
    for (double coordinate : measures.corners()) {
      Json.number(json, coordinate);
    }
    json.endArray();
  }
}
