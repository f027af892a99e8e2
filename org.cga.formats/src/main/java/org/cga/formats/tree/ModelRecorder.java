package org.cga.formats.tree;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.resource.SourceSpan;

/** Writes each model as the records of its shapes, parents first, and then one of its own. */
final class ModelRecorder implements Encoding {
  private final RecordWriter records;

  /** Those of the current model. */
  private final Map<ShapeNode, Integer> numbers = new HashMap<>();

  ModelRecorder(RecordWriter records) {
    this.records = records;
  }

  @Override
  public void add(Model model) throws IOException {
    JsonObject json = new JsonObject();
    json.add("initialShape", jsonOf(model.initialShape()));
    json.add("origin", ValueJson.ofVectors(List.of(model.origin())));
    if (model.tree().isPresent()) {
      writeTree(model.tree().get());
      json.addProperty("root", numbers.get(model.tree().get()));
    }
    JsonArray leaves = new JsonArray();
    for (ShapeNode leaf : model.leaves()) {
      if (!numbers.containsKey(leaf)) {
        write(leaf, Optional.empty());
      }
      leaves.add(numbers.get(leaf));
    }
    json.add("leaves", leaves);
    json.addProperty("attributes", records.numberOf(model.attributes()));
    JsonObject reports = new JsonObject();
    model.reports().forEach((key, report) -> reports.add(key, jsonOf(report)));
    json.add("reports", reports);
    JsonArray printed = new JsonArray();
    model.printed().forEach(line -> printed.add(message(line.text(), line.span(), line.shape())));
    json.add("printed", printed);
    JsonArray diagnostics = new JsonArray();
    model.diagnostics().forEach(problem -> diagnostics.add(jsonOf(problem)));
    json.add("diagnostics", diagnostics);
    records.write("model", json);
    records.endModel();
    numbers.clear();
  }

  /** A tree can be far deeper than the Java stack, so this goes level by level. */
  private void writeTree(ShapeNode root) throws IOException {
    write(root, Optional.empty());
    Deque<ShapeNode> parents = new ArrayDeque<>(List.of(root));
    while (!parents.isEmpty()) {
      ShapeNode parent = parents.remove();
      for (ShapeNode child : parent.children()) {
        write(child, Optional.of(parent));
        parents.add(child);
      }
    }
  }

  private void write(ShapeNode shape, Optional<ShapeNode> parent) throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("symbol", shape.symbol());
    parent.ifPresent(it -> json.addProperty("parent", numbers.get(it)));
    json.addProperty("leaf", shape.isLeaf());
    json.add("span", records.jsonOf(shape.span()));
    shape.ruleSpan().ifPresent(span -> json.add("rule", records.jsonOf(span)));
    if (!shape.parameters().isEmpty()) {
      json.add("parameters", ValueJson.of(shape.parameters()));
    }
    json.addProperty("attributes", records.numberOf(shape.attributes()));
    json.addProperty("mesh", records.numberOf(shape.mesh()));
    json.addProperty("material", records.numberOf(shape.material()));
    json.add("transform", ValueJson.of(shape.transform()));
    json.add("pivot", ValueJson.of(shape.pivot().toTransform()));
    json.add("scope", ValueJson.of(shape.scope().toTransform()));
    json.add("size", ValueJson.ofVectors(List.of(shape.scopeSize())));
    records.write("shape", json);
    numbers.put(shape, numbers.size());
  }

  private JsonObject jsonOf(InitialShape shape) {
    JsonObject json = new JsonObject();
    json.addProperty("name", shape.name());
    shape.id().ifPresent(id -> json.addProperty("id", id));
    shape.startRule().ifPresent(rule -> json.addProperty("startRule", rule));
    json.addProperty("style", shape.style());
    json.addProperty("seed", shape.seed());
    json.addProperty("attributes", records.numberOf(shape.attributes()));
    json.addProperty("mesh", records.numberOf(shape.geometry()));
    shape
        .georeference()
        .ifPresent(
            place ->
                json.add(
                    "crs",
                    ValueJson.ofTexts(List.of(nameOf(place.source()), nameOf(place.map())))));
    return json;
  }

  private static String nameOf(Georeference.Crs system) {
    return system.code().or(system::wellKnownText).orElse("");
  }

  private static JsonObject jsonOf(Report report) {
    JsonObject json = new JsonObject();
    if (report.numbers().isPresent()) {
      Report.Statistics numbers = report.numbers().get();
      json.addProperty("n", numbers.count());
      json.add("sum", ValueJson.of(numbers.sum()));
      json.add("min", ValueJson.of(numbers.min()));
      json.add("max", ValueJson.of(numbers.max()));
    }
    JsonObject texts = new JsonObject();
    report.texts().forEach(texts::addProperty);
    json.add("values", texts);
    return json;
  }

  private JsonObject jsonOf(Diagnostic problem) {
    JsonObject json = message(problem.message(), problem.span(), problem.shape());
    json.addProperty("severity", problem.severity().toString());
    json.addProperty("code", problem.code());
    json.add("rules", ValueJson.ofTexts(problem.ruleChain()));
    return json;
  }

  private JsonObject message(String text, SourceSpan span, Optional<ShapeNode> shape) {
    JsonObject json = new JsonObject();
    json.addProperty("text", text);
    json.add("span", records.jsonOf(span));
    shape.map(numbers::get).ifPresent(number -> json.addProperty("shape", number));
    return json;
  }

  @Override
  public void finish() throws IOException {
    records.finish();
  }
}
