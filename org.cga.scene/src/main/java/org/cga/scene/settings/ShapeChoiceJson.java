package org.cga.scene.settings;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cga.scene.district.SiteLayers;

/** The members of a settings file that say where the initial shapes come from. */
final class ShapeChoiceJson {
  static final Set<String> KEYS =
      Set.of("lot", "shapes", "shapeOptions", "map", "district", "streets", "terrain", "rasters");

  private final JsonObject json;
  private final Path folder;

  /** Paths are relative to the folder. */
  ShapeChoiceJson(JsonObject json, Path folder) {
    this.json = json;
    this.folder = folder;
  }

  ShapeChoice read() {
    Map<String, SiteLayers.RasterLayer> rasters = new TreeMap<>();
    texts("rasters")
        .forEach(
            (attribute, text) ->
                rasters.put(attribute, SiteLayers.RasterLayer.parse(text, folder)));
    return readBase()
        .withLayers(
            new SiteLayers(
                text("streets").map(folder::resolve),
                text("terrain").map(text -> SiteLayers.RasterLayer.parse(text, folder)),
                rasters));
  }

  private ShapeChoice readBase() {
    if (json.has("district") && (json.has("shapes") || json.has("lot"))) {
      throw new IllegalArgumentException("'district' goes with neither 'shapes' nor 'lot'");
    }
    if (json.has("shapes")) {
      return new ShapeChoice.ShapeFile(
          folder.resolve(text("shapes").orElseThrow()), texts("shapeOptions"), texts("map"));
    }
    for (String key : List.of("shapeOptions", "map")) {
      if (json.has(key)) {
        throw new IllegalArgumentException("'" + key + "' needs 'shapes'");
      }
    }
    if (json.has("district")) {
      return new ShapeChoice.District(
          ShapeChoice.District.withPaths(
              texts("district"), path -> folder.resolve(path).toString()));
    }
    return text("lot").map(TestLot::withKey).orElse(TestLot.AUTOMATIC);
  }

  void write(ShapeChoice choice) {
    if (choice.base() instanceof ShapeChoice.ShapeFile file) {
      json.addProperty("shapes", portable(file.path()));
      addTexts("shapeOptions", file.options());
      addTexts("map", file.map());
    } else if (choice.base() instanceof ShapeChoice.District district) {
      json.add("district", new JsonObject());
      addTexts(
          "district",
          ShapeChoice.District.withPaths(district.options(), path -> portable(Path.of(path))));
    } else if (choice.base() instanceof TestLot lot && lot != TestLot.AUTOMATIC) {
      json.addProperty("lot", lot.key());
    }
    SiteLayers layers = choice.layers();
    layers.streets().ifPresent(path -> json.addProperty("streets", portable(path)));
    layers.terrain().ifPresent(terrain -> json.addProperty("terrain", textOf(terrain)));
    Map<String, String> rasters = new TreeMap<>();
    layers.rasters().forEach((attribute, raster) -> rasters.put(attribute, textOf(raster)));
    addTexts("rasters", rasters);
  }

  private String textOf(SiteLayers.RasterLayer layer) {
    return JsonFiles.textOf(layer, folder);
  }

  private void addTexts(String key, Map<String, String> texts) {
    if (!texts.isEmpty()) {
      json.add(key, new JsonObject());
      texts.forEach(json.getAsJsonObject(key)::addProperty);
    }
  }

  private Optional<String> text(String key) {
    return Optional.ofNullable(json.get(key)).map(value -> SettingsFile.text(key, value));
  }

  /** The members of an object of strings or numbers, which may be left out. */
  private Map<String, String> texts(String key) {
    if (json.has(key) && !json.get(key).isJsonObject()) {
      throw new IllegalArgumentException("'" + key + "' must be an object");
    }
    Map<String, String> texts = new TreeMap<>();
    if (json.get(key) instanceof JsonObject members) {
      members
          .asMap()
          .forEach(
              (name, value) ->
                  texts.put(
                      name,
                      value instanceof JsonPrimitive number && number.isNumber()
                          ? number.getAsString()
                          : SettingsFile.text(name, value)));
    }
    return texts;
  }

  private String portable(Path file) {
    return JsonFiles.portable(file, folder);
  }
}
