package org.cga.scene.settings;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.extension.FormatException;

/** Reads and writes {@link RuleSettings} as versioned JSON. What has its default is left out. */
public final class SettingsFile {
  private static final String SUFFIX = ".settings.json";

  /** Each version has added keys and changed none, so one reader serves all. */
  private static final int VERSION = 3;

  private SettingsFile() {}

  /** Where a rule file's settings are kept: {@code house.settings.json} for {@code house.cga}. */
  public static Path beside(Path ruleFile) {
    String name = ruleFile.getFileName().toString();
    return ruleFile.resolveSibling(name.replaceFirst("\\.[^.]*$", "") + SUFFIX);
  }

  public static boolean isSettingsFile(Path file) {
    return file.toString().endsWith(SUFFIX);
  }

  /**
   * The settings in a file.
   *
   * @throws FormatException if it is missing, damaged or from a later release
   */
  public static RuleSettings read(Path file) throws IOException {
    String text = JsonFiles.textOf(file, "settings file");
    try {
      JsonElement json = JsonParser.parseString(text);
      if (!(json instanceof JsonObject object)) {
        throw new IllegalArgumentException("it is no JSON object");
      }
      return fromJson(object, JsonFiles.folderOf(file));
    } catch (JsonParseException damaged) {
      Matcher line =
          Pattern.compile("at line (\\d+)").matcher(String.valueOf(damaged.getMessage()));
      throw new FormatException(
          file + (line.find() ? ":" + line.group(1) : "") + ": not valid JSON");
    } catch (IllegalArgumentException wrong) {
      throw new FormatException(file + ": " + wrong.getMessage());
    }
  }

  /** Replaces the file only once the new one is complete. */
  public static void write(RuleSettings settings, Path file) throws IOException {
    JsonFiles.write(toJson(settings, JsonFiles.folderOf(file)), file);
  }

  private static RuleSettings fromJson(JsonObject json, Path folder) {
    int version = wholeNumber("version", json.get("version"));
    if (version < 1 || version > VERSION) {
      throw new IllegalArgumentException(
          "it has version " + version + ", but this release reads versions 1 to " + VERSION);
    }
    RuleSettings settings =
        RuleSettings.DEFAULT.withShapes(new ShapeChoiceJson(json, folder).read());
    for (String key : json.keySet()) {

      if (ShapeChoiceJson.KEYS.contains(key)) {
        continue;
      }
      JsonElement value = json.get(key);
      settings =
          switch (key) {
            case "version" -> settings;
            case "start" -> settings.withStartRule(Optional.of(text(key, value)));
            case "style" -> settings.withStyle(text(key, value));
            case "seed" -> settings.withSeed(wholeNumber(key, value));
            case "neighbourDistance" ->
                settings.withDistances(
                    new NeighbourDistances(number(key, value), settings.distances().context()));
            case "contextDistance" ->
                settings.withDistances(
                    new NeighbourDistances(settings.distances().occlusion(), number(key, value)));
            case "allowDefaults" -> settings.withDefaultsAllowed(truth(key, value));
            case "attributes" -> withAttributes(settings, value);
            default -> throw new IllegalArgumentException("there is no setting '" + key + "'");
          };
    }
    return settings;
  }

  private static RuleSettings withAttributes(RuleSettings settings, JsonElement json) {
    if (!(json instanceof JsonObject attributes)) {
      throw new IllegalArgumentException("'attributes' must be an object");
    }
    RuleSettings result = settings;
    for (String name : attributes.keySet()) {
      result = result.withAttribute(name, JsonValues.read(name, attributes.get(name)));
    }
    return result;
  }

  private static JsonObject toJson(RuleSettings settings, Path folder) {
    JsonObject json = new JsonObject();
    json.addProperty("version", VERSION);
    new ShapeChoiceJson(json, folder).write(settings.shapes());

    settings.startRule().ifPresent(rule -> json.addProperty("start", rule));
    if (!settings.style().equals(Program.DEFAULT_STYLE)) {
      json.addProperty("style", settings.style());
    }
    if (settings.seed() != 0) {
      json.addProperty("seed", settings.seed());
    }
    if (settings.distances().occlusion() != NeighbourDistances.DEFAULT.occlusion()) {
      json.addProperty(
          "neighbourDistance", Math.min(settings.distances().occlusion(), Double.MAX_VALUE));
    }
    if (Double.isFinite(settings.distances().context())) {
      json.addProperty("contextDistance", settings.distances().context());
    }
    if (settings.allowsDefaults()) {
      json.addProperty("allowDefaults", true);
    }
    if (!settings.attributes().isEmpty()) {
      JsonObject attributes = new JsonObject();
      settings.attributes().forEach((name, value) -> attributes.add(name, JsonValues.write(value)));
      json.add("attributes", attributes);
    }
    return json;
  }

  static String text(String key, JsonElement value) {
    if (value instanceof JsonPrimitive text && text.isString()) {
      return text.getAsString();
    }
    throw new IllegalArgumentException("'" + key + "' must be a string");
  }

  private static boolean truth(String key, JsonElement value) {
    if (value instanceof JsonPrimitive truth && truth.isBoolean()) {
      return truth.getAsBoolean();
    }
    throw new IllegalArgumentException("'" + key + "' must be true or false");
  }

  private static double number(String key, JsonElement value) {
    if (value instanceof JsonPrimitive number && number.isNumber()) {
      return number.getAsDouble();
    }
    throw new IllegalArgumentException("'" + key + "' must be a number");
  }

  private static int wholeNumber(String key, JsonElement value) {
    if (value instanceof JsonPrimitive number
        && number.isNumber()
        && number.getAsDouble() == number.getAsInt()) {
      return number.getAsInt();
    }
    throw new IllegalArgumentException("'" + key + "' must be a whole number");
  }
}
