package org.cga.formats.tree;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.internal.read.JsonPart;
import org.cga.formats.internal.read.UnicodeText;
import org.cga.runtime.Model;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Reads the models in a {@code .cgatree} file. It needs neither their rules nor their assets. */
public final class ShapeTreeFile {
  static final String FORMAT = "cga-shape-tree";
  static final int VERSION = 1;

  private static final TypeAdapter<JsonElement> ELEMENTS = new Gson().getAdapter(JsonElement.class);
  private static final Pattern PLACE = Pattern.compile("at line \\d+ column \\d+");

  private ShapeTreeFile() {}

  /**
   * Hands over the models one by one, and holds only what they may share.
   *
   * @throws FormatException if the file is damaged or of a later version. Models before the damage
   *     have been handed over
   */
  public static void read(Resource file, Consumer<Model> models) throws IOException {
    try {
      checkVersion(file);
      readRecords(file, new RecordReader(file, models));
    } catch (MalformedJsonException | EOFException damage) {
      Matcher place = PLACE.matcher(String.valueOf(damage.getMessage()));
      String problem =
          damage instanceof EOFException ? "the file ends too early" : "the JSON is damaged";
      throw new FormatException(file, problem + (place.find() ? " " + place.group() : ""), damage);
    } catch (CharacterCodingException damage) {
      throw new FormatException(file, "the text is not in UTF-8", damage);
    }
  }

  /** A pass of its own, since a tool that sorts the members puts the version after the records. */
  private static void checkVersion(Resource file) throws IOException {
    JsonObject head = new JsonObject();
    try (JsonReader json = open(file)) {
      while (head.size() < 2 && json.hasNext()) {
        String name = json.nextName();
        if (name.equals("format") || name.equals("version")) {
          head.add(name, ELEMENTS.read(json));
        } else {
          json.skipValue();
        }
      }
    }
    JsonPart given = new JsonPart(file, "", head);
    if (!given.get("format").text("").equals(FORMAT)) {
      throw ofOtherFormat(file);
    }
    int version = given.get("version").count();
    if (version != VERSION) {
      throw new FormatException(
          file, "it has version " + version + ", but this release reads version " + VERSION);
    }
  }

  private static void readRecords(Resource file, RecordReader records) throws IOException {
    boolean hasRecords = false;
    try (JsonReader json = open(file)) {
      while (json.hasNext()) {
        if (!json.nextName().equals("records") || json.peek() != JsonToken.BEGIN_ARRAY) {
          json.skipValue();
          continue;
        }
        hasRecords = true;
        json.beginArray();
        for (long index = 0; json.hasNext(); index++) {
          records.take(new JsonPart(file, "records[" + index + "]", ELEMENTS.read(json)));
        }
        json.endArray();
      }
      json.endObject();
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw new FormatException(file, "text follows its end");
      }
    }
    if (!hasRecords) {
      throw new FormatException(file, "the array 'records' is missing");
    }
    records.finish();
  }

  /** A reader that is inside the outermost object. */
  private static JsonReader open(Resource file) throws IOException {
    JsonReader json = new JsonReader(UnicodeText.of(file, StandardCharsets.UTF_8));
    json.setStrictness(Strictness.STRICT);
    try {
      if (json.peek() != JsonToken.BEGIN_OBJECT) {
        throw ofOtherFormat(file);
      }
      json.beginObject();
    } catch (IOException failure) {
      json.close();
      throw failure;
    }
    return json;
  }

  private static FormatException ofOtherFormat(Resource file) {
    return new FormatException(
        file, "it is no file of shape trees; 'cga generate -o FILE.cgatree' writes one");
  }
}
