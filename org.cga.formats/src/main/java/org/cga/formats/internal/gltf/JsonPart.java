package org.cga.formats.internal.gltf;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/** A part of a glTF file's JSON, which may be absent. A failure names its path. */
record JsonPart(Resource file, String path, JsonElement element) {
  boolean exists() {
    return !element.isJsonNull();
  }

  JsonPart get(String key) {
    JsonElement member = element.isJsonObject() ? element.getAsJsonObject().get(key) : null;
    String memberPath = path.isEmpty() ? key : path + "." + key;
    return new JsonPart(file, memberPath, member == null ? JsonNull.INSTANCE : member);
  }

  /** The elements of an array; none for anything else. */
  List<JsonPart> elements() {
    return IntStream.range(0, size()).mapToObj(this::elementAt).toList();
  }

  /** The element of this array whose index stands in another part. */
  JsonPart at(JsonPart reference) throws FormatException {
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

  String text(String fallback) {
    return element.isJsonPrimitive() ? element.getAsString() : fallback;
  }

  boolean isTrue() {
    return text("").equals("true");
  }

  double number(double fallback) throws FormatException {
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
  double[] numbers(double... fallback) throws FormatException {
    if (exists() && size() != fallback.length) {
      throw failure("must be an array of " + fallback.length + " numbers");
    }
    double[] numbers = fallback.clone();
    for (int index = 0; index < size(); index++) {
      numbers[index] = elementAt(index).number(fallback[index]);
    }
    return numbers;
  }

  Vec3 vector(Vec3 fallback) throws FormatException {
    double[] numbers = numbers(fallback.x(), fallback.y(), fallback.z());
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** A whole number that is not negative, and must be there. */
  int count() throws FormatException {
    if (!exists()) {
      throw failure("is missing");
    }
    return count(0);
  }

  int count(int fallback) throws FormatException {
    double number = number(fallback);
    if (number < 0 || number != (int) number) {
      throw failure("must be a whole number that is not negative");
    }
    return (int) number;
  }

  FormatException failure(String problem) {
    return new FormatException(file, path + " " + problem);
  }
}
