package org.cga.lang.ide.stored;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Span;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.document.SceneFile;

/**
 * A settings file or a scene file, as the mentions of files and of the rules' names in its text.
 */
public final class StoredFile {
  private static final Set<String> FILE_MEMBERS =
      Set.of(
          "rules",
          "shapes",
          "streets",
          "terrain",
          "blocks",
          "model",
          "backdrop",
          "raster",
          "zones");
  private static final Set<String> ATTRIBUTE_OBJECTS = Set.of("attributes", "map", "rasters");

  /** Which file a settings file belongs to, if several have its name. */
  private static final List<String> OWNERS = List.of(".cga", ".vcga", ".cgb", ".rpk", ".xml");

  private static final String SETTINGS = ".settings.json";

  /** What a string stands for. */
  public enum Meaning {
    /** A path from the stored file's folder. A raster's may end in its range or unit. */
    FILE,
    /** The value of an attribute, which may be a path as the rules write them. */
    VALUE,
    ATTRIBUTE,
    RULE,
    STYLE
  }

  /** One string, with the part of the scene that it is for. */
  public record Mention(
      Meaning meaning, String text, Span span, Level level, Optional<List<String>> member) {
    public Edit changedTo(String other) {
      return new Edit(span, new JsonPrimitive(other).toString());
    }
  }

  /** A layer in the base or a scenario, or some of its shapes. What does not narrow it is empty. */
  public record Level(String layer, String scenario, List<String> shapes) {
    static final Level ALL = new Level("", "", List.of());

    boolean contains(Level other) {
      return (layer.isEmpty() || layer.equals(other.layer))
          && (scenario.isEmpty() || scenario.equals(other.scenario))
          && (shapes.isEmpty() || shapes.equals(other.shapes));
    }

    boolean meets(Level other) {
      return contains(other)
          || other.contains(this)
          || (layer.equals(other.layer)
              && (scenario.isEmpty() || other.scenario.isEmpty())
              && (shapes.isEmpty() || other.shapes.isEmpty()));
    }
  }

  private final Resource file;
  private final String text;
  private final List<Mention> mentions = new ArrayList<>();
  private final Map<Level, Resource> ruleFiles = new LinkedHashMap<>();
  private final JsonElement root;

  private StoredFile(Resource file) throws IOException {
    this.file = file;
    text = DecodedText.of(file.read()).text();
    List<JsonStrings.Found> strings = JsonStrings.in(text);
    root = JsonParser.parseString(text);
    boolean isSettings = file.name().endsWith(SETTINGS);
    for (JsonStrings.Found found : strings) {
      if (isSettings) {
        note(found, Level.ALL, found.place());
      } else {
        noteInScene(found);
      }
    }
    ownerOf(file).ifPresent(owner -> ruleFiles.put(Level.ALL, owner));
  }

  /** All in a workspace. Those that are not JSON are handed over instead. */
  public static List<StoredFile> allIn(Workspace workspace, Consumer<Resource> unreadable) {
    List<StoredFile> all = new ArrayList<>();
    for (String path : workspace.filesBelow("/")) {
      if (path.endsWith(SETTINGS) || path.endsWith(SceneFile.SUFFIX)) {
        for (Resource file : workspace.find(path).stream().toList()) {
          try {
            all.add(new StoredFile(file));
          } catch (IOException damaged) {
            unreadable.accept(file);
          }
        }
      }
    }
    return all;
  }

  /** The rule file of a settings file. */
  public static Optional<Resource> ownerOf(Resource settings) {
    String stem = settings.name().replaceFirst(Pattern.quote(SETTINGS) + "$", "");
    return stem.equals(settings.name())
        ? Optional.empty()
        : OWNERS.stream().flatMap(ending -> settings.sibling(stem + ending).stream()).findFirst();
  }

  public Resource file() {
    return file;
  }

  public String text() {
    return text;
  }

  public List<Mention> mentions() {
    return mentions;
  }

  /** The rule files that may get what a mention says; that of its own level first. */
  public List<Resource> ruleFilesOf(Mention mention) {
    Level level = mention.level;
    Optional<Resource> own = Optional.ofNullable(ruleFiles.get(level));
    Stream<Resource> others =
        ruleFiles.entrySet().stream()
            .filter(
                entry ->
                    own.isPresent() ? level.contains(entry.getKey()) : level.meets(entry.getKey()))
            .map(Map.Entry::getValue);
    return Stream.concat(own.stream(), others).distinct().toList();
  }

  /** If a mention is the name of a member: a copy of that member under another name. */
  public Optional<Edit> copyOf(Mention mention, String name) {
    return mention.member.map(
        place ->
            Edit.insert(
                mention.span.start(), new JsonPrimitive(name) + ": " + valueAt(place) + ", "));
  }

  private JsonElement valueAt(List<String> place) {
    JsonElement value = root;
    for (String step : place) {
      value =
          value instanceof JsonArray array
              ? array.get(Integer.parseInt(step))
              : value.getAsJsonObject().get(step);
    }
    return value;
  }

  private void noteInScene(JsonStrings.Found found) {
    List<String> place = found.place();
    boolean inLayer = place.size() > 2 && place.get(0).equals("layers");
    if (!inLayer && !(place.size() > 3 && place.get(0).equals("scenarios"))) {
      return;
    }
    List<String> rest = place.subList(inLayer ? 2 : 3, place.size());
    int narrowing = rest.get(0).equals("overrides") ? 2 : rest.get(0).equals("streetRules") ? 1 : 0;
    if (rest.size() > narrowing) {
      List<String> shapes = rest.subList(0, narrowing);
      Level level =
          inLayer
              ? new Level(layerName(place), "", shapes)
              : new Level(place.get(2), place.get(1), shapes);
      note(found, level, rest.subList(narrowing, rest.size()));
    }
  }

  private String layerName(List<String> place) {
    return valueAt(place.subList(0, 2)) instanceof JsonObject layer
            && layer.get("name") instanceof JsonPrimitive name
        ? name.getAsString()
        : place.get(1);
  }

  /** The place is that below the level. */
  private void note(JsonStrings.Found found, Level level, List<String> place) {
    meaningOf(found.isName(), place)
        .ifPresent(
            meaning -> {
              // A raster gives its attribute to the shapes of all layers.
              Level reached = place.get(0).equals("attribute") ? Level.ALL : level;
              mentions.add(
                  new Mention(
                      meaning,
                      found.text(),
                      found.span(),
                      reached,
                      Optional.of(found.place()).filter(any -> found.isName())));
            });
    if (!found.isName() && place.equals(List.of("rules"))) {
      file.sibling(found.text()).ifPresent(rules -> ruleFiles.put(level, rules));
    }
  }

  private static Optional<Meaning> meaningOf(boolean isName, List<String> place) {
    String first = place.isEmpty() ? "" : place.get(0);
    if (isName) {
      return Optional.of(Meaning.ATTRIBUTE)
          .filter(any -> place.size() == 2 && ATTRIBUTE_OBJECTS.contains(first));
    }
    return Optional.ofNullable(
        switch (first) {
          case "start" -> Meaning.RULE;
          case "style" -> Meaning.STYLE;
          case "attribute" -> Meaning.ATTRIBUTE;
          case "attributes" -> Meaning.VALUE;
          case "rasters" -> Meaning.FILE;
          case "district" ->
              DistrictOptions.FILES.stream().anyMatch(option -> place.contains(option.key()))
                  ? Meaning.FILE
                  : null;
          default -> FILE_MEMBERS.contains(first) ? Meaning.FILE : null;
        });
  }
}
