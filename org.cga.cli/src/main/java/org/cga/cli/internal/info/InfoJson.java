package org.cga.cli.internal.info;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cga.cli.internal.Json;
import org.cga.runtime.Program;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.info.Annotation;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** What a rule file declares, as JSON. */
record InfoJson(JsonWriter json, Defaults defaults) {
  /** Writes the members of one object. */
  private interface Members<T> {
    void write(T item) throws IOException;
  }

  void write(Program program) throws IOException {
    RuleFileInfo info = program.info();
    json.beginObject();
    json.name("file").value(program.file().displayName());
    json.name("version").value(info.version().orElse(null));
    json.name("startRule").value(info.defaultStartRule().orElse(null));
    objects("attributes", info.attributes(), this::attribute);
    objects("rules", info.rules(), this::rule);
    objects("styles", info.styles(), this::style);
    Json.strings(
        json.name("imports"), info.sources().stream().skip(1).map(Resource::path).toList());
    objects(
        "assets",
        info.assets().stream()
            .map(it -> new AssetReference(it.kind(), it.path(), it.span()))
            .distinct()
            .toList(),
        this::asset);
    json.endObject();
  }

  private <T> void objects(String name, List<T> items, Members<T> members) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      json.beginObject();
      members.write(item);
      json.endObject();
    }
    json.endArray();
  }

  private void attribute(AttributeInfo attribute) throws IOException {
    json.name("name").value(attribute.name());
    json.name("type").value(attribute.type().toString());
    Optional<Value> value = defaults.of(attribute);
    if (value.isPresent()) {
      Json.value(json.name("default"), value.get());
    }
    json.name("hidden").value(attribute.isHidden());
    json.name("style").value(attribute.style());
    objects("annotations", attribute.annotations(), this::annotation);
    Json.place(json, attribute.span());
  }

  private void rule(RuleInfo rule) throws IOException {
    json.name("name").value(rule.name());
    Json.strings(json.name("parameters"), rule.parameters());
    json.name("style").value(rule.style());
    objects("annotations", rule.annotations(), this::annotation);
    Json.place(json, rule.span());
  }

  private void style(StyleInfo style) throws IOException {
    json.name("name").value(style.name());
    json.name("base").value(style.base().orElse(null));
    objects("annotations", style.annotations(), this::annotation);
  }

  private void asset(AssetReference asset) throws IOException {
    json.name("path").value(asset.path());
    json.name("kind").value(Selectors.keywordOf(asset.kind()));
    Json.place(json, asset.span());
  }

  private void annotation(Annotation annotation) throws IOException {
    json.name("name").value(annotation.name());
    objects("arguments", annotation.arguments(), this::argument);
  }

  private void argument(Annotation.Argument argument) throws IOException {
    if (!argument.key().isEmpty()) {
      json.name("key").value(argument.key());
    }
    Json.value(json.name("value"), argument.value());
  }
}
