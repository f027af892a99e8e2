package org.cga.formats.internal.read;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/** A part of a file's JSON, which may be absent. A failure names its path. */
public record JsonPart(Resource file, String path, JsonElement element) {
  public boolean exists() {
    return !element.isJsonNull();
  }

  public JsonPart get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    String memberPath = path.isEmpty() ? key : path + "." + key;
    return new JsonPart(file, memberPath, member == null ? JsonNull.INSTANCE : member);
  }

  /** The elements of an array; none for anything else. */
  public List<JsonPart> elements() {
    return IntStream.range(0, size()).mapToObj(this::elementAt).toList();
  }

  /** The elements of an array that must be there. */
  public List<JsonPart> array() throws FormatException {
    if (!element.isJsonArray()) {
      throw failure("must be an array");
    }
    return elements();
  }

  /** The members of an object, in their order; none if it is absent. */
  public Map<String, JsonPart> members() throws FormatException {
    if (exists() && !element.isJsonObject()) {
      throw failure("must be an object");
    }
    Map<String, JsonPart> members = new LinkedHashMap<>();
    if (exists()) {
      element.getAsJsonObject().keySet().forEach(key -> members.put(key, get(key)));
    }
    return members;
  }

  /** The element of this array whose index stands in another part. */
  public JsonPart at(JsonPart reference) throws FormatException {
    int index = reference.count();
    if (index >= size()) {
      throw reference.failure("names " + path + "[" + index + "], which does not exist");
    }
    return elementAt(index);
  }

  private int size() {
    return element.isJsonArray() ? element.getAsJsonArray().size() : 0;
  }

  private JsonPart elementAt(int index) {
    return new JsonPart(file, path + "[" + index + "]", element.getAsJsonArray().get(index));
  }

  public String text(String fallback) {
    return element.isJsonPrimitive() ? element.getAsString() : fallback;
  }

  /** A string that must be there. */
  public String text() throws FormatException {
    if (element instanceof JsonPrimitive value && value.isString()) {
      return value.getAsString();
    }
    throw failure(exists() ? "must be a string" : "is missing");
  }

  public boolean isTrue() {
    return text("").equals("true");
  }

  public double number(double fallback) throws FormatException {
    if (!exists()) {
      return fallback;
    }
    if (element instanceof JsonPrimitive value
        && value.isNumber()
        && Double.isFinite(value.getAsDouble())) {
      return value.getAsDouble();
    }
    throw failure("must be a number");
  }

  /** An array of as many numbers as the fallback has. */
  public double[] numbers(double... fallback) throws FormatException {
    if (exists() && size() != fallback.length) {
      throw failure("must be an array of " + fallback.length + " numbers");
    }
    double[] numbers = fallback.clone();
    for (int index = 0; index < size(); index++) {
      numbers[index] = elementAt(index).number(fallback[index]);
    }
    return numbers;
  }

  public Vec3 vector(Vec3 fallback) throws FormatException {
    double[] numbers = numbers(fallback.x(), fallback.y(), fallback.z());
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** A whole number that is not negative, and must be there. */
  public int count() throws FormatException {
    if (!exists()) {
      throw failure("is missing");
    }
    return count(0);
  }

  public int count(int fallback) throws FormatException {
    double number = number(fallback);
    if (number < 0 || number != (int) number) {
      throw failure("must be a whole number that is not negative");
    }
    return (int) number;
  }

  public FormatException failure(String problem) {
    return new FormatException(file, path + " " + problem);
  }
}
