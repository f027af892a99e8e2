package org.cga.scene.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.district.DistrictEdits;
import org.cga.scene.district.SiteLayers.RasterLayer;
import org.cga.scene.settings.JsonFiles;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;

/**
 * The members of a layer that give its {@link Source}. A scenario holds only those that differ, as
 * a JSON merge patch: objects are merged, and {@code null} takes a member away.
 */
final class SourceJson {
  private static final List<String> KINDS =
      List.of(
          "shapes", "district", "blocks", "lot", "model", "terrain", "backdrop", "raster", "zones");

  private SourceJson() {}

  static Source read(Members layer) {
    List<String> kinds = KINDS.stream().filter(layer::has).toList();
    if (kinds.size() != 1) {
      throw new IllegalArgumentException(
          kinds.isEmpty()
              ? "a layer needs one of the members " + String.join(", ", KINDS)
              : "a layer cannot have both '" + kinds.get(0) + "' and '" + kinds.get(1) + "'");
    }
    String kind = kinds.get(0);
    return switch (kind) {
      case "shapes" -> new Source.Shapes(file(layer, kind), options(layer), layer.path("streets"));
      case "lot" ->
          new Source.Lot(layer.text(kind, TestLot::withKey).orElseThrow(), layer.path("streets"));
      case "district" ->
          new Source.Streets(
              ShapeChoice.District.withPaths(
                  layer.options(kind),
                  path -> layer.folder().resolve(Members.fileName(kind, path)).toString()),
              layer
                  .get("drawing", it -> layer.within("drawing", it).whole(DrawingJson::read))
                  .orElse(DistrictEdits.NONE));
      case "blocks" ->
          new Source.Blocks(
              file(layer, kind),
              options(layer),
              layer.path("streets"),
              layer.options("division"),
              layer.map("divisions", (id, own) -> layer.within(id, own).each(Members::optionOf)));
      case "model" ->
          new Source.StaticModel(
              file(layer, kind),
              point(layer, "position").orElse(Vec3.ZERO),
              layer.number("rotation").orElse(0.0),
              layer.number("scale").orElse(1.0));
      case "terrain" ->
          new Source.Terrain(raster(layer, kind), layer.truth("export").orElse(false));
      case "backdrop" -> new Source.Backdrop(file(layer, kind));
      case "raster" ->
          new Source.Raster(
              layer
                  .text("attribute")
                  .orElseThrow(() -> new IllegalArgumentException("a raster needs an 'attribute'")),
              raster(layer, kind));
      default ->
          new Source.Zones(file(layer, kind), options(layer), layer.truth("cut").orElse(false));
    };
  }

  static Optional<Vec3> point(Members members, String key) {
    List<Double> numbers = members.list(key, value -> Members.numberOf(key, value));
    return members.get(
        key,
        value -> {
          if (numbers.size() != 3) {
            throw new IllegalArgumentException("'" + key + "' must be [x, y, z]");
          }
          return new Vec3(numbers.get(0), numbers.get(1), numbers.get(2));
        });
  }

  private static Path file(Members layer, String key) {
    return layer.path(key).orElseThrow();
  }

  private static RasterLayer raster(Members layer, String key) {
    return layer
        .text(key, text -> RasterLayer.parse(Members.fileName(key, text), layer.folder()))
        .orElseThrow();
  }

  private static Map<String, String> options(Members layer) {
    Map<String, String> options = new HashMap<>(layer.options("shapeOptions"));
    layer.text("id").ifPresent(id -> options.put("id", id));
    return options;
  }

  static JsonObject write(Source source, Path folder) {
    JsonOut out = new JsonOut();
    if (source instanceof Source.Shapes shapes) {
      map(out, "shapes", shapes.file(), shapes.options(), folder);
      fronts(out, shapes.fronts(), folder);
    } else if (source instanceof Source.Lot lot) {
      fronts(out.text("lot", lot.lot().key()), lot.fronts(), folder);
    } else if (source instanceof Source.Streets streets) {
      Map<String, String> options =
          ShapeChoice.District.withPaths(
              streets.options(), path -> JsonFiles.portable(Path.of(path), folder));
      out.json().add("district", JsonOut.objectOf(options, JsonPrimitive::new));
      out.object("drawing", DrawingJson.write(streets.edits()));
    } else if (source instanceof Source.Blocks blocks) {
      map(out, "blocks", blocks.file(), blocks.options(), folder);
      fronts(out, blocks.fronts(), folder);
      out.texts("division", blocks.division())
          .map("divisions", blocks.divisions(), own -> JsonOut.objectOf(own, JsonPrimitive::new));
    } else if (source instanceof Source.StaticModel model) {
      out.text("model", JsonFiles.portable(model.file(), folder))
          .point("position", model.position())
          .number("rotation", model.rotation(), 0)
          .number("scale", model.scale(), 1);
    } else if (source instanceof Source.Terrain terrain) {
      out.text("terrain", JsonFiles.textOf(terrain.heights(), folder))
          .truth("export", terrain.exported(), false);
    } else if (source instanceof Source.Backdrop backdrop) {
      out.text("backdrop", JsonFiles.portable(backdrop.file(), folder));
    } else if (source instanceof Source.Raster raster) {
      out.text("raster", JsonFiles.textOf(raster.values(), folder))
          .text("attribute", raster.attribute());
    } else if (source instanceof Source.Zones zones) {
      map(out, "zones", zones.file(), zones.options(), folder);
      out.truth("cut", zones.cuts(), false);
    }
    return out.json();
  }

  private static void map(
      JsonOut out, String kind, Path file, Map<String, String> options, Path folder) {
    out.text(kind, JsonFiles.portable(file, folder))
        .text("id", Optional.ofNullable(options.get("id")))
        .texts("shapeOptions", Maps.without(options, "id"));
  }

  private static void fronts(JsonOut out, Optional<Path> fronts, Path folder) {
    out.text("streets", fronts.map(path -> JsonFiles.portable(path, folder)));
  }

  /** The source that the members of a scenario's layer, as far as not yet taken, make of a base. */
  static Source readChange(Members change, Source base) {
    Source changed =
        change
            .replacedBy(patched(write(base, change.folder()), change.rest(), change::placeLike))
            .whole(SourceJson::read);
    change.rest().keySet().forEach(change::has);
    if (changed.getClass() != base.getClass()) {
      throw new IllegalArgumentException("a scenario cannot change the kind of a layer");
    }
    return changed;
  }

  static JsonObject writeChange(Source changed, Source base, Path folder) {
    return patchBetween(write(base, folder), write(changed, folder));
  }

  /**
   * A scenario's source with its differences applied to a new base; as it was if they do not fit.
   */
  static Source rebased(Source own, Source oldBase, Source newBase) {
    Path folder = Path.of("").toAbsolutePath();
    JsonObject followed =
        patched(write(newBase, folder), writeChange(own, oldBase, folder), (made, original) -> {});
    try {
      return new Members(new PlacedJson("{}"), followed, folder).whole(SourceJson::read);
    } catch (PlacedJson.Mistake conflict) {
      return own;
    }
  }

  /** The listener hears of each object that is made, and of its part of the patch. */
  private static JsonObject patched(
      JsonObject base, JsonObject patch, BiConsumer<JsonElement, JsonElement> listener) {
    JsonObject result = new JsonOut().all(base).json();
    for (Map.Entry<String, JsonElement> member : patch.entrySet()) {
      String key = member.getKey();
      if (member.getValue().isJsonNull()) {
        result.remove(key);
      } else if (member.getValue() instanceof JsonObject inner) {
        JsonObject merged =
            patched(
                base.get(key) instanceof JsonObject old ? old : new JsonObject(), inner, listener);
        listener.accept(merged, inner);
        result.add(key, merged);
      } else {
        result.add(key, member.getValue());
      }
    }
    return result;
  }

  private static JsonObject patchBetween(JsonObject base, JsonObject changed) {
    JsonObject patch = new JsonObject();
    for (Map.Entry<String, JsonElement> member : changed.entrySet()) {
      JsonElement old = base.get(member.getKey());
      if (!member.getValue().equals(old)) {
        patch.add(
            member.getKey(),
            member.getValue() instanceof JsonObject inner && old instanceof JsonObject oldInner
                ? patchBetween(oldInner, inner)
                : member.getValue());
      }
    }
    base.keySet().stream()
        .filter(key -> !changed.has(key))
        .forEach(key -> patch.add(key, JsonNull.INSTANCE));
    return patch;
  }
}
