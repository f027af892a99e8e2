package org.cga.scene.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A JSON text that knows the line of each value. It is read strictly, since saving would lose a
 * comment or one of two members with the same name.
 */
final class PlacedJson {
  /** Something is wrong at a line, which is 0 if it is not known. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int line;

    Mistake(int line, String message) {
      super(message);
      this.line = line;
    }
  }

  private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

  private final IdentityHashMap<JsonElement, Integer> lines = new IdentityHashMap<>();
  private final JsonReader reader;
  private final JsonElement root;

  PlacedJson(String text) {
    reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      root = next();
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new IOException("text follows");
      }
    } catch (IOException | NumberFormatException damaged) {
      throw new Mistake(place(1), "not valid JSON at column " + place(2) + hintFor(text));
    }
  }

  JsonElement root() {
    return root;
  }

  int lineOf(JsonElement value) {
    return lines.getOrDefault(value, 0);
  }

  /** Lets a value that was made from one of the text be blamed on that one's line. */
  void placeLike(JsonElement made, JsonElement original) {
    lines.put(made, lineOf(original));
  }

  private JsonElement next() throws IOException {
    JsonToken token = reader.peek();
    int line = place(1);
    JsonElement value =
        switch (token) {
          case BEGIN_OBJECT -> nextObject();
          case BEGIN_ARRAY -> nextArray();
          case NUMBER -> new JsonPrimitive(new BigDecimal(reader.nextString()));
          case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
          case STRING -> new JsonPrimitive(reader.nextString());
          default -> {
            reader.nextNull();
            yield JsonNull.INSTANCE;
          }
        };
    if (!value.isJsonNull()) {
      lines.put(value, line);
    }
    return value;
  }

  private JsonObject nextObject() throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (object.has(name)) {
        throw new Mistake(place(1), "'" + name + "' is given twice");
      }
      object.add(name, next());
    }
    reader.endObject();
    return object;
  }

  private JsonArray nextArray() throws IOException {
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      array.add(next());
    }
    reader.endArray();
    return array;
  }

  /** The line (1) or the column (2), which Gson tells only in words. */
  private int place(int part) {
    Matcher place = PLACE.matcher(reader.toString());
    return place.find() ? Integer.parseInt(place.group(part)) : 0;
  }

  private String hintFor(String text) {
    String line = text.lines().skip(Math.max(0, place(1) - 1)).findFirst().orElse("");
    if (text.isBlank()) {
      return ": the file is empty";
    } else if (line.matches("(<{7}|={7}|>{7}).*")) {
      return ": it has the marks of a merge conflict";
    } else if (line.contains("//") || line.contains("/*")) {
      return ": JSON has no comments";
    }
    return line.contains("\\") ? ": write paths with /" : ": look for a comma too many or too few";
  }
}
