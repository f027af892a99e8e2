package org.cga.formats.internal.district;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.cga.city.internal.network.CentreLine;
import org.cga.city.internal.network.Profile;
import org.cga.formats.internal.gis.MapDecoder;
import org.cga.formats.internal.gis.MapLines;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** The centre lines of a map file, with widths from properties as OpenStreetMap names them. */
record StreetFile(List<CentreLine> lines, Optional<Georeference> place) {
  private static final Set<String> NO_STREETS =
      Set.of(
          "footway", "path", "steps", "cycleway", "bridleway", "corridor", "platform", "proposed");

  /** The lanes of a two-way street of each class that has not the usual two. */
  private static final Map<String, Integer> LANES =
      Map.of("motorway", 4, "trunk", 4, "primary", 4, "service", 1, "track", 1);

  /** A street of one lane has room to pass a parked car, in metres. */
  private static final double SINGLE_LANE = 4;

  private static final double NARROWEST = 1;
  private static final double WIDEST = 200;
  private static final int MOST_LANES = 20;

  /** The options are those of the file's decoder. */
  static StreetFile read(
      Path path,
      Map<String, String> options,
      double usualWidth,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path + ": there is no such file of streets");
    }
    Resource file = FolderWorkspace.open(path);
    if (!(loader.extensions().forFile(ShapeDecoder.class, file.name()).orElse(null)
        instanceof MapDecoder decoder)) {
      throw new FormatException(file, "streets are read from .geojson, .shp and .gpkg files");
    }
    MapLines map;
    try {
      map = decoder.lines(file, Options.of(decoder, options), warnings);
    } catch (IllegalArgumentException wrongOption) {
      throw new FormatException(file, wrongOption.getMessage(), wrongOption);
    }
    List<MapLines.Line> streets =
        map.lines().stream().filter(line -> isStreet(line.properties())).toList();
    if (streets.isEmpty()) {
      throw new FormatException(file, "it has no centre lines of streets");
    }
    BiConsumer<String, Long> tell =
        (what, count) -> {
          if (count > 0) {
            warnings.accept(file.displayName() + ": " + what + ": " + count);
          }
        };
    tell.accept("features that are skipped, since they are no usable lines", (long) map.skipped());
    tell.accept("tunnels and paths that are left out", (long) map.lines().size() - streets.size());
    tell.accept(
        "widths that are ignored, since they are no number of metres from 1 to 200",
        streets.stream()
            .map(MapLines.Line::properties)
            .filter(it -> !widthText(it).isEmpty() && widthIn(it).isEmpty())
            .count());
    return new StreetFile(
        streets.stream()
            .map(line -> new CentreLine(line.points(), profileOf(line.properties(), usualWidth)))
            .toList(),
        map.place());
  }

  private static boolean isStreet(Map<String, Value> properties) {
    return !NO_STREETS.contains(text(properties, "highway")) && !isYes(properties, "tunnel");
  }

  private static Profile profileOf(Map<String, Value> properties, double usualWidth) {
    String name = text(properties, "name");
    OptionalDouble width = widthIn(properties);
    OptionalInt lanes = lanesIn(properties);
    if (lanes.isEmpty()) {
      return Profile.ofWidth(width.orElse(usualWidth), name);
    }
    return new Profile(
        width.orElse(Math.max(SINGLE_LANE, lanes.getAsInt() * Profile.LANE_WIDTH)),
        lanes.getAsInt(),
        name);
  }

  private static String widthText(Map<String, Value> properties) {
    return text(properties, properties.containsKey("streetWidth") ? "streetWidth" : "width");
  }

  private static OptionalDouble widthIn(Map<String, Value> properties) {
    return NumberText.parse(widthText(properties).replaceFirst("\\s*m$", "")).stream()
        .filter(width -> width >= NARROWEST && width <= WIDEST)
        .findFirst();
  }

  private static OptionalInt lanesIn(Map<String, Value> properties) {
    double given = NumberText.parse(text(properties, "lanes")).orElse(0);
    if (given >= 1 && given <= MOST_LANES) {
      return OptionalInt.of((int) Math.round(given));
    }
    Integer usual = LANES.get(text(properties, "highway"));
    return usual == null || widthIn(properties).isPresent()
        ? OptionalInt.empty()
        : OptionalInt.of(Math.max(1, isYes(properties, "oneway") ? usual / 2 : usual));
  }

  private static boolean isYes(Map<String, Value> properties, String key) {
    return text(properties, key).matches("(?i)yes|true|t|1");
  }

  private static String text(Map<String, Value> properties, String key) {
    return properties.containsKey(key) ? properties.get(key).text().strip() : "";
  }
}
