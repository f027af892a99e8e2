package org.cga.scene.python;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.Report;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;
import org.cga.scene.document.ShapeKey;

/**
 * Our results as Python reads them. A float always has a fraction, so that it stays one there, and
 * may be NaN or Infinity, which Python's reader takes.
 */
final class Json {
  private Json() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray json = new JsonArray();
    items.forEach(item -> json.add(writer.apply(item)));
    return json;
  }

  static <T> JsonObject object(Map<String, T> members, Function<T, JsonElement> writer) {
    JsonObject json = new JsonObject();
    members.forEach((name, member) -> json.add(name, writer.apply(member)));
    return json;
  }

  static JsonElement of(Value value) {
    return ReportJson.of(value, JsonPrimitive::new);
  }

  static JsonObject of(Diagnostic diagnostic) {
    Resource file = diagnostic.span().file();
    boolean isOnDisk = "file".equals(file.uri().getScheme());
    JsonObject json = new JsonObject();
    json.addProperty("file", isOnDisk ? Path.of(file.uri()).toString() : file.displayName());
    json.addProperty("line", diagnostic.span().line());
    json.addProperty("column", diagnostic.span().column());
    json.addProperty("severity", diagnostic.severity().toString());
    json.addProperty("code", diagnostic.code());
    json.addProperty("message", diagnostic.message());
    json.add("rule_chain", array(diagnostic.ruleChain(), JsonPrimitive::new));
    return json;
  }

  /** All but the geometry. The properties are the shape's own, before any choice. */
  static JsonObject of(Model model, ShapeKey key, Map<String, Value> properties) {
    JsonObject json = new JsonObject();
    json.addProperty("name", model.initialShape().name());
    json.addProperty("layer", key.layer());
    json.addProperty("id", key.id());
    json.add("properties", object(properties, Json::of));
    json.add("attributes", object(model.attributes(), Json::of));
    json.add("reports", object(model.reports(), Json::of));
    json.add("printed", array(model.printed(), line -> new JsonPrimitive(line.text())));
    json.add("diagnostics", array(model.diagnostics(), Json::of));
    return json;
  }

  private static JsonObject of(Report report) {
    JsonObject json = new JsonObject();
    json.addProperty("n", report.count());
    json.add("texts", object(report.texts(), JsonPrimitive::new));
    report
        .numbers()
        .ifPresent(
            numbers -> {
              json.addProperty("sum", numbers.sum());
              json.addProperty("min", numbers.min());
              json.addProperty("max", numbers.max());
              json.addProperty("avg", numbers.average());
            });
    return json;
  }

  /** What a rule file declares in its default style, and what the compiler has said of it. */
  static JsonObject of(Program program, List<Diagnostic> warnings) {
    RuleFileInfo info = program.info();
    JsonObject json = new JsonObject();
    json.addProperty("start_rule", info.defaultStartRule().orElse(null));
    json.add("styles", array(info.styles(), style -> new JsonPrimitive(style.name())));
    json.add("attributes", array(info.attributesOf(Program.DEFAULT_STYLE), Json::of));
    json.add("warnings", array(warnings, Json::of));
    return json;
  }

  private static JsonObject of(AttributeInfo attribute) {
    JsonObject json = new JsonObject();
    json.addProperty("name", attribute.name());
    json.addProperty("type", attribute.type().toString());
    json.add("annotations", array(attribute.annotations(), Json::of));
    return json;
  }

  /** As it was written, which is how PyPRT gives it. */
  private static JsonObject of(Annotation annotation) {
    boolean isOld = !annotation.oldRange().isEmpty();
    List<Annotation.Argument> arguments = isOld ? annotation.oldRange() : annotation.arguments();
    JsonObject json = new JsonObject();
    json.addProperty("name", isOld ? "Range" : annotation.name());
    json.add("keys", array(arguments, it -> new JsonPrimitive(it.key())));
    json.add("values", array(arguments, it -> of(it.value())));
    return json;
  }
}
