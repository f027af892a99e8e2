package org.cga.scene.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.JsonValues;

/** Builds a JSON object, and leaves out what is empty. */
final class JsonOut {
  private final JsonObject json = new JsonObject();

  JsonObject json() {
    return json;
  }

  JsonOut text(String key, String value) {
    json.addProperty(key, value);
    return this;
  }

  JsonOut text(String key, Optional<String> value) {
    return value.map(it -> text(key, it)).orElse(this);
  }

  JsonOut number(String key, double value) {
    json.add(key, JsonValues.write(Value.of(value)));
    return this;
  }

  JsonOut number(String key, double value, double usual) {
    return value == usual ? this : number(key, value);
  }

  JsonOut truth(String key, boolean value, boolean usual) {
    if (value != usual) {
      json.addProperty(key, value);
    }
    return this;
  }

  JsonOut point(String key, Vec3 point) {
    return list(
        key, List.of(point.x(), point.y(), point.z()), it -> JsonValues.write(Value.of(it)));
  }

  <T> JsonOut list(String key, List<T> values, Function<T, JsonElement> writing) {
    if (!values.isEmpty()) {
      json.add(key, arrayOf(values, writing));
    }
    return this;
  }

  <T> JsonOut map(String key, Map<String, T> values, Function<T, JsonElement> writing) {
    return object(key, objectOf(values, writing));
  }

  JsonOut texts(String key, Map<String, String> values) {
    return map(key, values, JsonPrimitive::new);
  }

  JsonOut object(String key, JsonObject value) {
    if (!value.isEmpty()) {
      json.add(key, value);
    }
    return this;
  }

  JsonOut all(JsonObject members) {
    members.asMap().forEach(json::add);
    return this;
  }

  static <T> JsonArray arrayOf(List<T> values, Function<T, JsonElement> writing) {
    JsonArray array = new JsonArray();
    values.stream().map(writing).forEach(array::add);
    return array;
  }

  static <T> JsonObject objectOf(Map<String, T> values, Function<T, JsonElement> writing) {
    JsonObject object = new JsonObject();
    values.forEach((name, value) -> object.add(name, writing.apply(value)));
    return object;
  }
}
