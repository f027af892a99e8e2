package org.cga.formats.tree;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.formats.internal.read.JsonPart;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Numbers, vectors and the values of CGA as JSON, and back without loss. */
final class ValueJson {
  private static final List<String> NOT_FINITE = List.of("NaN", "Infinity", "-Infinity");

  private ValueJson() {}

  /** JSON has no numbers that are not finite, so those are strings. */
  static JsonPrimitive of(double number) {
    if (!Double.isFinite(number)) {
      return new JsonPrimitive(String.valueOf(number));
    }
    int whole = (int) number;
    return Double.compare(whole, number) == 0
        ? new JsonPrimitive(whole)
        : new JsonPrimitive(number);
  }

  static double number(JsonPart part) throws FormatException {
    if (!part.exists()) {
      throw part.failure("is missing");
    }
    return NOT_FINITE.contains(part.text("")) ? Double.parseDouble(part.text()) : part.number(0);
  }

  static boolean truth(JsonPart part) throws FormatException {
    if (part.element() instanceof JsonPrimitive value && value.isBoolean()) {
      return value.getAsBoolean();
    }
    throw part.failure("must be true or false");
  }

  /** The thing whose number stands in a part. */
  static <T> T among(List<T> known, JsonPart number) throws FormatException {
    if (number.count() >= known.size()) {
      throw number.failure("is " + number.count() + ", but only " + known.size() + " come before");
    }
    return known.get(number.count());
  }

  /** The coordinates of all, one after another. */
  static JsonArray ofVectors(List<Vec3> vectors) {
    JsonArray numbers = new JsonArray(3 * vectors.size());
    for (Vec3 vector : vectors) {
      numbers.add(of(vector.x()));
      numbers.add(of(vector.y()));
      numbers.add(of(vector.z()));
    }
    return numbers;
  }

  static List<Vec3> vectors(JsonPart part, int count) throws FormatException {
    List<JsonPart> numbers = sized(part, 3 * count);
    List<Vec3> vectors = new ArrayList<>(count);
    for (int start = 0; start < numbers.size(); start += 3) {
      vectors.add(
          new Vec3(
              number(numbers.get(start)),
              number(numbers.get(start + 1)),
              number(numbers.get(start + 2))));
    }
    return vectors;
  }

  static List<JsonPart> sized(JsonPart part, int size) throws FormatException {
    List<JsonPart> elements = part.array();
    if (elements.size() != size) {
      throw part.failure("must have " + size + " elements");
    }
    return elements;
  }

  static JsonArray of(Transform map) {
    return ofVectors(List.of(map.x(), map.y(), map.z(), map.origin()));
  }

  static Transform transform(JsonPart part) throws FormatException {
    List<Vec3> columns = vectors(part, 4);
    return new Transform(columns.get(0), columns.get(1), columns.get(2), columns.get(3));
  }

  static Frame frame(JsonPart part) throws FormatException {
    Transform map = transform(part);
    return new Frame(map.origin(), new Rotation(map.x(), map.y(), map.z()));
  }

  static JsonArray ofTexts(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }

  /** None if the part is absent. */
  static List<String> texts(JsonPart part) throws FormatException {
    List<String> texts = new ArrayList<>();
    for (JsonPart text : part.exists() ? part.array() : List.<JsonPart>of()) {
      texts.add(text.text());
    }
    return texts;
  }

  /** What JSON has no form for is an object with its {@code type}. */
  static JsonElement of(Value value) {
    boolean isOdd = value instanceof FloatValue number && !Double.isFinite(number.value());
    if (!isOdd && !value.type().isArray()) {
      return plain(value);
    }
    JsonObject typed = new JsonObject();
    typed.addProperty("type", value.type().toString());
    if (value instanceof ArrayValue array) {
      JsonArray elements = new JsonArray();
      array.elements().forEach(element -> elements.add(plain(element)));
      typed.addProperty("rows", array.rows());
      typed.add("value", elements);
    } else {
      typed.add("value", plain(value));
    }
    return typed;
  }

  private static JsonPrimitive plain(Value value) {
    if (value instanceof FloatValue number) {
      return of(number.value());
    }
    return value instanceof BoolValue truth
        ? new JsonPrimitive(truth.value())
        : new JsonPrimitive(value.text());
  }

  static Value value(JsonPart part) throws FormatException {
    if (part.element() instanceof JsonPrimitive plain) {
      return plain(
          part,
          plain.isNumber()
              ? ValueType.FLOAT
              : plain.isBoolean() ? ValueType.BOOL : ValueType.STRING);
    }
    if (!part.element().isJsonObject()) {
      throw part.failure("must be a number, a string, true, false, or an object with a type");
    }
    ValueType type = named(ValueType.values(), part.get("type"));
    if (!type.isArray()) {
      return plain(part.get("value"), type);
    }
    List<Value> elements = new ArrayList<>();
    for (JsonPart element : part.get("value").array()) {
      elements.add(plain(element, type.elementType()));
    }
    int rows = part.get("rows").count();
    if (!elements.isEmpty() && (rows == 0 || elements.size() % rows != 0)) {
      throw part.failure(
          "has " + elements.size() + " elements, which do not fill " + rows + " rows");
    }
    return ArrayValue.of(type, rows, elements.size(), elements::get);
  }

  /** The constant whose text stands in a part. */
  static <E extends Enum<E>> E named(E[] constants, JsonPart part) throws FormatException {
    String text = part.text();
    return Stream.of(constants)
        .filter(constant -> constant.toString().equals(text))
        .findFirst()
        .orElseThrow(() -> part.failure("must be one of " + List.of(constants)));
  }

  private static Value plain(JsonPart part, ValueType type) throws FormatException {
    return switch (type) {
      case FLOAT -> Value.of(number(part));
      case BOOL -> Value.of(truth(part));
      default -> Value.of(part.text());
    };
  }

  static JsonObject of(Map<String, Value> values) {
    JsonObject json = new JsonObject();
    values.forEach((name, value) -> json.add(name, of(value)));
    return json;
  }

  static Map<String, Value> values(JsonPart part) throws FormatException {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonPart> member : part.members().entrySet()) {
      values.put(member.getKey(), value(member.getValue()));
    }
    return values.isEmpty() ? Map.of() : Collections.unmodifiableMap(values);
  }
}
