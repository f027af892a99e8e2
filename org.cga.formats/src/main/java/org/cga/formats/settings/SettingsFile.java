package org.cga.formats.settings;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Program;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.internal.resource.DecodedText;

/** Reads and writes {@link RuleSettings} as versioned JSON. What has its default is left out. */
public final class SettingsFile {
  private static final String SUFFIX = ".settings.json";
  private static final int VERSION = 1;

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
    if (!Files.isRegularFile(file)) {
      throw new FormatException(file + ": there is no such settings file");
    }
    try {
      JsonElement json = JsonParser.parseString(DecodedText.of(Files.readAllBytes(file)).text());
      if (!(json instanceof JsonObject object)) {
        throw new IllegalArgumentException("it is no JSON object");
      }
      return fromJson(object, folderOf(file));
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
    JsonObject json = toJson(settings, folderOf(file));
    String text = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
    FolderOutput output = FolderOutput.beside(file);
    try {
      output
          .create(file.getFileName().toString())
          .write((text + "\n").getBytes(StandardCharsets.UTF_8));
      output.commit();
    } finally {
      output.discard();
    }
  }

  private static RuleSettings fromJson(JsonObject json, Path folder) {
    int version = wholeNumber("version", json.get("version"));
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "it has version " + version + ", but this release reads version " + VERSION);
    }
    RuleSettings settings = RuleSettings.DEFAULT;
    for (String key : json.keySet()) {
      JsonElement value = json.get(key);
      settings =
          switch (key) {
            case "version" -> settings;
            case "lot" -> settings.withShapes(lot(text(key, value)));
            case "shapes" ->
                settings.withShapes(
                    new ShapeChoice.ShapeFile(
                        folder.resolve(text(key, value)),
                        texts("shapeOptions", json),
                        texts("map", json)));
            case "shapeOptions", "map" -> {
              if (!json.has("shapes")) {
                throw new IllegalArgumentException("'" + key + "' needs 'shapes'");
              }
              yield settings;
            }
            case "start" -> settings.withStartRule(Optional.of(text(key, value)));
            case "style" -> settings.withStyle(text(key, value));
            case "seed" -> settings.withSeed(wholeNumber(key, value));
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
    if (settings.shapes() instanceof ShapeChoice.ShapeFile file) {
      json.addProperty("shapes", portablePath(file.path(), folder));
      addTexts("shapeOptions", file.options(), json);
      addTexts("map", file.map(), json);
    } else if (settings.shapes() instanceof TestLot lot && lot != TestLot.RECTANGLE) {
      json.addProperty("lot", lot.key());
    }
    settings.startRule().ifPresent(rule -> json.addProperty("start", rule));
    if (!settings.style().equals(Program.DEFAULT_STYLE)) {
      json.addProperty("style", settings.style());
    }
    if (settings.seed() != 0) {
      json.addProperty("seed", settings.seed());
    }
    if (!settings.attributes().isEmpty()) {
      JsonObject attributes = new JsonObject();
      settings.attributes().forEach((name, value) -> attributes.add(name, JsonValues.write(value)));
      json.add("attributes", attributes);
    }
    return json;
  }

  private static void addTexts(String key, Map<String, String> texts, JsonObject json) {
    if (!texts.isEmpty()) {
      json.add(key, new JsonObject());
      texts.forEach(json.getAsJsonObject(key)::addProperty);
    }
  }

  /** The members of an object of strings, which may be left out. */
  private static Map<String, String> texts(String key, JsonObject json) {
    if (json.has(key) && !json.get(key).isJsonObject()) {
      throw new IllegalArgumentException("'" + key + "' must be an object");
    }
    Map<String, String> texts = new TreeMap<>();
    if (json.get(key) instanceof JsonObject members) {
      members.asMap().forEach((name, value) -> texts.put(name, text(name, value)));
    }
    return texts;
  }

  private static String portablePath(Path file, Path folder) {
    Path path = file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file;
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static TestLot lot(String key) {
    for (TestLot lot : TestLot.values()) {
      if (lot.key().equals(key)) {
        return lot;
      }
    }
    String known = Stream.of(TestLot.values()).map(TestLot::key).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("there is no lot '" + key + "'; there are " + known);
  }

  private static String text(String key, JsonElement value) {
    if (value instanceof JsonPrimitive text && text.isString()) {
      return text.getAsString();
    }
    throw new IllegalArgumentException("'" + key + "' must be a string");
  }

  private static int wholeNumber(String key, JsonElement value) {
    if (value instanceof JsonPrimitive number
        && number.isNumber()
        && number.getAsDouble() == number.getAsInt()) {
      return number.getAsInt();
    }
    throw new IllegalArgumentException("'" + key + "' must be a whole number");
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().getParent();
  }
}
