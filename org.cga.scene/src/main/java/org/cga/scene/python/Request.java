package org.cga.scene.python;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.JsonValues;

/** The arguments of one call from Python, under their keywords there. Null stands for absent. */
record Request(JsonObject json) {
  static Request parse(String text) {
    return new Request(JsonParser.parseString(text).getAsJsonObject());
  }

  /** What the reader makes of an argument. A wrong one is refused under its keyword. */
  <T> Optional<T> get(String key, Function<JsonElement, T> reader) {
    try {
      return Optional.ofNullable(json.get(key)).filter(it -> !it.isJsonNull()).map(reader);
    } catch (IllegalStateException
        | UnsupportedOperationException
        | NumberFormatException
        | ArithmeticException wrong) {
      throw new IllegalArgumentException("'" + key + "' cannot be " + json.get(key), wrong);
    }
  }

  Optional<String> text(String key) {
    return get(key, JsonElement::getAsString);
  }

  Optional<Path> path(String key) {
    return text(key).map(Path::of);
  }

  Optional<Double> number(String key) {
    return get(key, JsonElement::getAsDouble);
  }

  Optional<Integer> wholeNumber(String key) {
    return get(key, it -> it.getAsBigDecimal().intValueExact());
  }

  boolean flag(String key) {
    return get(key, JsonElement::getAsBoolean).orElse(false);
  }

  <T> List<T> list(String key, Function<JsonElement, T> reader) {
    return get(key, it -> it.getAsJsonArray().asList().stream().map(reader).toList())
        .orElse(List.of());
  }

  List<Path> paths(String key) {
    return list(key, it -> Path.of(it.getAsString()));
  }

  Map<String, String> texts(String key) {
    return map(key, (name, value) -> value.getAsString());
  }

  Map<String, Value> values(String key) {
    return map(key, JsonValues::read);
  }

  private <T> Map<String, T> map(String key, BiFunction<String, JsonElement, T> reader) {
    return get(
            key,
            members -> {
              Map<String, T> read = new LinkedHashMap<>();
              for (Map.Entry<String, JsonElement> each : members.getAsJsonObject().entrySet()) {
                if (!each.getValue().isJsonNull()) {
                  read.put(each.getKey(), reader.apply(each.getKey(), each.getValue()));
                }
              }
              return read;
            })
        .orElse(Map.of());
  }
}
