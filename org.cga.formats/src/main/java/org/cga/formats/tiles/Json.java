package org.cga.formats.tiles;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** The objects and arrays of one member, of which glTF's extensions have many. */
final class Json {
  private Json() {}

  static JsonObject object(String name, JsonElement value) {
    JsonObject object = new JsonObject();
    object.add(name, value);
    return object;
  }

  static JsonObject object(String name, String value) {
    return object(name, new JsonPrimitive(value));
  }

  static JsonObject object(String name, Number value) {
    return object(name, new JsonPrimitive(value));
  }

  static JsonArray array(JsonElement element) {
    JsonArray array = new JsonArray();
    array.add(element);
    return array;
  }
}
