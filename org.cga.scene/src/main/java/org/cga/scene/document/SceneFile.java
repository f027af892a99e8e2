package org.cga.scene.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.extension.FormatException;
import org.cga.scene.settings.JsonFiles;

/** Reads and writes a scene as versioned JSON. What has its default is left out. */
public final class SceneFile {
  public static final String SUFFIX = ".scene.json";

  private static final int VERSION = 1;

  /** A file that is no scene of this release. The message has its name and the line. */
  public static final class Damaged extends IOException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final String problem;

    private Damaged(Path file, PlacedJson.Mistake mistake) {
      super(file + ":" + mistake.line + ": " + mistake.getMessage());
      line = mistake.line;
      problem = mistake.getMessage();
    }

    public int line() {
      return line;
    }

    public String problem() {
      return problem;
    }
  }

  private SceneFile() {}

  public static boolean isScene(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX);
  }

  /** The scene in a file. The files that it names need not exist. */
  public static SceneDocument read(Path file) throws IOException {
    return parse(JsonFiles.textOf(file, "scene file"), file);
  }

  /** The scene that a file would hold, had it this text. */
  public static SceneDocument parse(String text, Path file) throws Damaged {
    return reading(text, file, root -> root.whole(SceneFile::scene));
  }

  /** What {@link #write} would put into a file. */
  public static JsonObject toJson(SceneDocument scene, Path file) {
    return json(scene, JsonFiles.folderOf(file));
  }

  /** The line on which each layer starts, by its name. */
  public static Map<String, Integer> linesOfLayers(Path file) throws IOException {
    return reading(
        JsonFiles.textOf(file, "scene file"),
        file,
        root ->
            root.list("layers", layer -> root.within("layer", layer)).stream()
                .collect(
                    Collectors.toMap(it -> it.text("name").orElse(""), Members::line, Math::min)));
  }

  private static <T> T reading(String text, Path file, Function<Members, T> reading)
      throws Damaged {
    try {
      PlacedJson json = new PlacedJson(text);
      if (!(json.root() instanceof JsonObject object)) {
        throw new PlacedJson.Mistake(1, "a scene is a JSON object");
      }
      return reading.apply(new Members(json, object, JsonFiles.folderOf(file)));
    } catch (PlacedJson.Mistake mistake) {
      throw new Damaged(file, mistake);
    }
  }

  /**
   * Replaces the file only once the new one is complete.
   *
   * @throws FormatException if there is a file that cannot be read, which then stays as it is
   */
  public static void write(SceneDocument scene, Path file) throws IOException {
    if (Files.exists(file) && Files.size(file) > 0) {
      try {
        read(file);
      } catch (Damaged | FormatException unreadable) {
        throw new FormatException(
            "the scene is not saved over a file that cannot be read: " + unreadable.getMessage());
      }
    }
    JsonFiles.write(toJson(scene, file), file, SceneFile::isDrawn);
  }

  /**
   * A node, a street, a shape or a mark has a line to itself, and so has a change to it in a diff.
   */
  private static boolean isDrawn(List<String> path) {
    return path.size() > 3 && path.get(path.size() - 3).equals("drawing");
  }

  private static SceneDocument scene(Members root) {
    int version =
        root.wholeNumber("version")
            .orElseThrow(
                () -> new IllegalArgumentException("a scene needs \"version\": " + VERSION));
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "it has version " + version + ", but this release reads version " + VERSION);
    }
    Set<String> names = new HashSet<>();
    List<Layer> layers = root.list("layers", it -> layer(root.within("layer", it), names));
    SceneDocument base =
        new SceneDocument(layers, Map.of(), Map.of(), SceneOptions.DEFAULT, ReportChoices.NONE);
    return new SceneDocument(
        layers,
        root.map("scenarios", (name, changes) -> scenario(root.within(name, changes), base)),
        root.map("cameras", (name, camera) -> root.within(name, camera).whole(SceneFile::camera)),
        new SceneOptions(
            root.text("crs"),
            new NeighbourDistances(
                root.number("neighbourDistance").orElse(NeighbourDistances.DEFAULT.occlusion()),
                root.number("contextDistance").orElse(NeighbourDistances.DEFAULT.context())),
            root.truth("allowDefaults").orElse(false)),
        root.get("reports", it -> root.within("reports", it).whole(SceneFile::reports))
            .orElse(ReportChoices.NONE));
  }

  private static Layer layer(Members members, Set<String> names) {
    Layer layer = members.whole(LayerJson::read);
    if (!names.add(layer.name())) {
      throw new IllegalArgumentException("there is a layer '" + layer.name() + "' already");
    }
    return layer;
  }

  private static Scenario scenario(Members changes, SceneDocument base) {
    return new Scenario(
        changes.each(
            (layer, change) ->
                changes
                    .within(layer, change)
                    .whole(it -> LayerJson.readChange(it, base.layer(layer)))));
  }

  private static Viewpoint camera(Members camera) {
    String lack = "a camera needs a 'target' and a 'distance'";
    return new Viewpoint(
        SourceJson.point(camera, "target").orElseThrow(() -> new IllegalArgumentException(lack)),
        camera.number("azimuth").orElse(0.0),
        camera.number("elevation").orElse(0.0),
        camera.number("distance").orElseThrow(() -> new IllegalArgumentException(lack)),
        camera.truth("parallel").orElse(false));
  }

  private static ReportChoices reports(Members reports) {
    return new ReportChoices(
        reports.text("groupBy"),
        reports.map("ratios", SceneFile::ratio),
        reports.list("keyNumbers", name -> Members.textOf("keyNumbers", name)));
  }

  private static ReportChoices.Ratio ratio(String name, JsonElement value) {
    if (!value.isJsonArray() || value.getAsJsonArray().size() != 2) {
      throw new IllegalArgumentException("the ratio '" + name + "' must be two reports' names");
    }
    return new ReportChoices.Ratio(
        Members.textOf(name, value.getAsJsonArray().get(0)),
        Members.textOf(name, value.getAsJsonArray().get(1)));
  }

  private static JsonObject json(SceneDocument scene, Path folder) {
    NeighbourDistances distances = scene.options().distances();
    return new JsonOut()
        .number("version", VERSION)
        .text("crs", scene.options().crs())
        .number(
            "neighbourDistance",
            Math.min(distances.occlusion(), Double.MAX_VALUE),
            NeighbourDistances.DEFAULT.occlusion())
        .number("contextDistance", distances.context(), NeighbourDistances.DEFAULT.context())
        .truth("allowDefaults", scene.options().allowsDefaults(), false)
        .list("layers", scene.layers(), layer -> LayerJson.write(layer, folder))
        .map("scenarios", scene.scenarios(), scenario -> json(scenario, scene, folder))
        .map("cameras", scene.cameras(), SceneFile::json)
        .object("reports", json(scene.reports()))
        .json();
  }

  private static JsonObject json(Scenario scenario, SceneDocument scene, Path folder) {
    JsonOut out = new JsonOut();
    for (Layer layer : scene.layers()) {
      out.object(
          layer.name(), LayerJson.writeChange(scenario.changeOf(layer.name()), layer, folder));
    }
    return out.json();
  }

  private static JsonObject json(Viewpoint camera) {
    return new JsonOut()
        .point("target", camera.target())
        .number("azimuth", camera.azimuth())
        .number("elevation", camera.elevation())
        .number("distance", camera.distance())
        .truth("parallel", camera.parallel(), false)
        .json();
  }

  private static JsonObject json(ReportChoices reports) {
    return new JsonOut()
        .text("groupBy", reports.groupBy())
        .map(
            "ratios",
            reports.ratios(),
            it -> JsonOut.arrayOf(List.of(it.dividend(), it.divisor()), JsonPrimitive::new))
        .list("keyNumbers", reports.keyNumbers(), JsonPrimitive::new)
        .json();
  }
}
