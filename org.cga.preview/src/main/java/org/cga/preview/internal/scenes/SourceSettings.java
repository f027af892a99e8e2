package org.cga.preview.internal.scenes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.formats.gis.MapDecoder;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.district.SiteLayers;
import org.cga.scene.document.Source;
import org.cga.scene.settings.TestLot;

/** The fields that set up each kind of layer. */
final class SourceSettings {
  private static final Option FILE = Option.text("file", "The file is only ever read.", "");
  private static final Option FRONTS =
      Option.text("fronts", "A map of centre lines, which tell the shapes their street edges.", "");
  private static final Option PROPERTY =
      Option.text("property", "The name under which shapes get the value.", "");
  private static final Option VALUES =
      Option.text(
          "values",
          "LOW:HIGH for what black and white stand for, or a unit: m, cm, mm, ft or us-ft. Empty takes the values as the file means them.",
          "");
  private static final Option LOT =
      Option.choice(
          "lot",
          "The built-in lot.",
          Stream.of(TestLot.values()).map(TestLot::key).toArray(String[]::new));

  private final List<Setting<Source>> settings = new ArrayList<>();
  private final LayerKind kind;

  private SourceSettings(Source source) {
    kind = LayerKind.of(source);
  }

  static List<Setting<Source>> of(Source source) {
    SourceSettings fields = new SourceSettings(source);
    if (source instanceof Source.Shapes it) {
      fields.addMap(
          it.file(),
          it.options(),
          (file, options) -> new Source.Shapes(file, options, it.fronts()));
      fields.addFronts(it.fronts(), fronts -> new Source.Shapes(it.file(), it.options(), fronts));
    } else if (source instanceof Source.Lot it) {
      fields.addLot(it);
    } else if (source instanceof Source.Streets it) {
      fields.addStreets(it);
    } else if (source instanceof Source.Blocks it) {
      fields.addBlocks(it);
    } else if (source instanceof Source.StaticModel it) {
      fields.addModel(it);
    } else if (source instanceof Source.Terrain it) {
      fields.addRaster(it.heights(), heights -> new Source.Terrain(heights, it.exported()));
      fields.settings.add(
          Setting.flag(
              "exported",
              "Whether written models have the terrain too.",
              it.exported(),
              exported -> new Source.Terrain(it.heights(), exported)));
    } else if (source instanceof Source.Backdrop it) {
      fields.addFile(it.file(), Source.Backdrop::new);
    } else if (source instanceof Source.Raster it) {
      fields.addRaster(it.values(), values -> new Source.Raster(it.attribute(), values));
      fields.settings.add(
          Setting.of(PROPERTY, it.attribute(), name -> new Source.Raster(name, it.values())));
    } else if (source instanceof Source.Zones it) {
      fields.addMap(
          it.file(), it.options(), (file, options) -> new Source.Zones(file, options, it.cuts()));
      fields.settings.add(
          Setting.flag(
              "cut-lots",
              "Whether a lot that lies in several zones is cut at their borders.",
              it.cuts(),
              cuts -> new Source.Zones(it.file(), it.options(), cuts)));
    }
    return fields.settings;
  }

  /** How one block is divided. An empty field leaves that to the layer. */
  static List<Setting<Source>> ofBlock(Source.Blocks blocks, String id) {
    return division(
        blocks.divisions().getOrDefault(id, Map.of()),
        blocks.divisionOf(id),
        own -> {
          Map<String, Map<String, String>> all = new HashMap<>(blocks.divisions());
          all.put(id, own);
          all.values().removeIf(Map::isEmpty);
          return new Source.Blocks(
              blocks.file(), blocks.options(), blocks.fronts(), blocks.division(), all);
        });
  }

  private static List<Setting<Source>> division(
      Map<String, String> own,
      Map<String, String> effective,
      Function<Map<String, String>, Source> with) {
    return enabled(DistrictOptions.OF_BLOCKS, own, DistrictOptions.of(effective), with).toList();
  }

  private static Stream<Setting<Source>> enabled(
      List<Option> options,
      Map<String, String> values,
      Options effective,
      Function<Map<String, String>, Source> with) {
    return options.stream()
        .filter(option -> option.state(effective) == Option.State.ENABLED)
        .map(option -> Setting.option(option, values, effective, with));
  }

  private void addFile(Path file, Function<Path, Source> with) {
    settings.add(
        Setting.file(
            FILE,
            Optional.of(file),
            kind,
            other ->
                with.apply(
                    other.orElseThrow(
                        () -> new IllegalArgumentException("the layer needs a file")))));
  }

  private void addFronts(Optional<Path> fronts, Function<Optional<Path>, Source> with) {
    settings.add(Setting.file(FRONTS, fronts, LayerKind.STREETS, with));
  }

  /** Another file keeps those options that its format has too. */
  private void addMap(
      Path file, Map<String, String> values, BiFunction<Path, Map<String, String>, Source> with) {
    addFile(file, other -> with.apply(other, validFor(other, values)));
    Map<String, String> valid = validFor(file, values);
    List<Option> options = optionsOf(file);
    // The system to build in is the scene's.
    List<Option> offered =
        options.stream()
            .filter(it -> !it.key().equals(MapDecoder.CRS.key()) || valid.containsKey(it.key()))
            .sorted(Comparator.comparing(it -> !it.key().equals(MapDecoder.ID.key())))
            .toList();
    enabled(offered, valid, Options.of(options, valid), changed -> with.apply(file, changed))
        .forEach(settings::add);
  }

  private static List<Option> optionsOf(Path file) {
    return Extensions.installed()
        .forFile(ShapeDecoder.class, file.toString())
        .map(ShapeDecoder::options)
        .orElse(List.of());
  }

  private static Map<String, String> validFor(Path file, Map<String, String> values) {
    Map<String, String> valid = new HashMap<>(values);
    valid.entrySet().removeIf(entry -> !isValid(optionsOf(file), entry));
    return valid;
  }

  private static boolean isValid(List<Option> options, Map.Entry<String, String> entry) {
    try {
      Options.of(options, Map.ofEntries(entry));
      return true;
    } catch (IllegalArgumentException unknown) {
      return false;
    }
  }

  private void addLot(Source.Lot lot) {
    settings.add(
        Setting.of(
            LOT,
            lot.lot().key(),
            key ->
                new Source.Lot(
                    Stream.of(TestLot.values())
                        .filter(it -> it.key().equals(key))
                        .findFirst()
                        .orElseThrow(),
                    lot.fronts())));
    addFronts(lot.fronts(), fronts -> new Source.Lot(lot.lot(), fronts));
  }

  private void addStreets(Source.Streets streets) {
    Map<String, String> values = streets.options();
    List<Option> options = new ArrayList<>(DistrictOptions.OWN);
    if (kind == LayerKind.STREETS) {
      options.addAll(List.of(MapDecoder.SOURCE_CRS, MapDecoder.LAYER));
    }
    enabled(options, values, DistrictOptions.of(values), streets::withOptions)
        .map(
            it ->
                DistrictOptions.FILES.contains(it.option())
                    ? new Setting<>(it.option(), it.text(), Optional.of(List.of()), it.entered())
                    : it)
        .forEach(settings::add);
  }

  private void addBlocks(Source.Blocks it) {
    addMap(
        it.file(),
        it.options(),
        (file, options) ->
            new Source.Blocks(file, options, it.fronts(), it.division(), it.divisions()));
    addFronts(
        it.fronts(),
        fronts ->
            new Source.Blocks(it.file(), it.options(), fronts, it.division(), it.divisions()));
    settings.addAll(
        division(
            it.division(),
            it.division(),
            values ->
                new Source.Blocks(it.file(), it.options(), it.fronts(), values, it.divisions())));
  }

  private void addModel(Source.StaticModel it) {
    Vec3 at = it.position();
    Function<Vec3, Source> moved =
        position -> new Source.StaticModel(it.file(), position, it.rotation(), it.scale());
    addFile(it.file(), file -> new Source.StaticModel(file, at, it.rotation(), it.scale()));
    settings.addAll(
        List.of(
            Setting.number(
                "easting",
                "Where its origin lies, in metres.",
                at.x(),
                x -> moved.apply(at.with(Axis.X, x))),
            Setting.number(
                "northing",
                "Where its origin lies, in metres.",
                -at.z(),
                north -> moved.apply(at.with(Axis.Z, 0 - north))),
            Setting.number(
                "height",
                "How high its origin lies, in metres.",
                at.y(),
                y -> moved.apply(at.with(Axis.Y, y))),
            Setting.number(
                "rotation",
                "In degrees, anticlockwise as seen from above.",
                it.rotation(),
                turn -> new Source.StaticModel(it.file(), at, turn, it.scale())),
            Setting.number(
                "scale",
                "1 keeps its size.",
                it.scale(),
                scale -> new Source.StaticModel(it.file(), at, it.rotation(), scale))));
  }

  private void addRaster(
      SiteLayers.RasterLayer raster, Function<SiteLayers.RasterLayer, Source> with) {
    addFile(
        raster.path(),
        file -> with.apply(new SiteLayers.RasterLayer(file, raster.range(), raster.unit())));
    String values =
        raster
            .range()
            .map(range -> Setting.plain(range.low()) + ":" + Setting.plain(range.high()))
            .or(raster::unit)
            .orElse("");
    settings.add(Setting.of(VALUES, values, text -> with.apply(withValues(raster.path(), text))));
  }

  private static SiteLayers.RasterLayer withValues(Path file, String values) {
    SiteLayers.RasterLayer parsed =
        SiteLayers.RasterLayer.parse(file + (values.isEmpty() ? "" : ":" + values), file);
    if (!parsed.path().equals(file)) {
      throw new IllegalArgumentException(
          "the values are LOW:HIGH or a unit such as ft, not '" + values + "'");
    }
    return parsed;
  }
}
