package org.cga.scene.district;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.block.LotSettings;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.gis.geopackage.GeoPackageDecoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.text.NumberText;

/**
 * The settings of a district, declared once for the command line, settings files and the Inspector.
 */
public final class DistrictOptions {
  public static final Option STREETS =
      Option.text("streets", "The centre lines of streets: a .geojson, .shp or .gpkg file.", "");
  public static final Option GROW =
      Option.choice(
              "grow",
              "Grow a street network of this pattern; none is for a scene's drawing.",
              "grid",
              "organic",
              "radial",
              "none")
          .enabledIf(DistrictOptions::grows);
  public static final Option DISTRICT_SEED =
      Option.number(
          "district-seed",
          "The seed of the streets and lots.",
          0,
          new Option.Range(Integer.MIN_VALUE, Integer.MAX_VALUE, true));
  public static final Option EXTENT =
      number("extent", "The width of a grown district in metres.", 500, 50, 5000)
          .enabledIf(options -> grows(options) && !isBlank(options));
  public static final Option BLOCK_SIZE =
      number("block-size", "The usual distance between grown junctions in metres.", 90, 40, 1000)
          .enabledIf(DistrictOptions::grows);
  public static final Option ROUNDABOUTS =
      number(
              "roundabouts",
              "The share of grown crossings that become roundabouts, from 0 to 1.",
              0,
              0,
              1)
          .enabledIf(options -> grows(options) && !isBlank(options));
  public static final Option CENTER =
      Option.text(
              "center",
              "Where the middle of a grown district lies, as EASTING,NORTHING in the system of crs.",
              "")
          .enabledIf(DistrictOptions::grows);
  public static final Option OBSTACLES =
      Option.text(
          "obstacles",
          "Land without lots or grown streets: a file of polygons, or the dark parts of a raster.",
          "");
  public static final Option STREET_WIDTH =
      number(
          "street-width",
          "The width from kerb to kerb of a minor street, and of one whose file gives none, in metres.",
          6.5,
          2,
          50);
  public static final Option WIDTHS_BY =
      Option.choice(
              "widths-by",
              "Make the streets that are read or grown the wider, the more central they are, from street-width up.",
              "none",
              "integration",
              "local-integration",
              "betweenness")
          .enabledIf(options -> !isBlank(options));
  public static final Option MAX_STREET_WIDTH =
      number("max-street-width", "The width of the most central streets in metres.", 16.25, 2, 100)
          .enabledIf(options -> !options.text(WIDTHS_BY).equals("none"));
  public static final Option WIDTH_UNIT =
      Option.choice(
              "width-unit",
              "The unit of a bare number in the streets' property 'width'; auto is metres, but refuses a map in feet.",
              "auto",
              "m",
              "ft")
          .enabledIf(options -> !grows(options));
  public static final Option BAD_WIDTHS =
      Option.choice(
              "bad-widths",
              "What to do with a street's width or lanes that cannot be read.",
              "refuse",
              "ignore")
          .enabledIf(options -> !grows(options));
  public static final Option SIDEWALK_WIDTH =
      number("sidewalk-width", "The width of sidewalks in metres; 0 for none.", 3, 0, 20);
  public static final Option SUBDIVIDE =
      Option.choice(
          "subdivide", "How blocks are divided into lots.", "recursive", "offset", "skeleton");
  public static final Option MIN_LOT_AREA =
      number("min-lot-area", "The least area of a lot in square metres.", 300, 10, 1e7);
  public static final Option MAX_LOT_AREA =
      number("max-lot-area", "The greatest area of a lot in square metres.", 1400, 20, 1e8);
  public static final Option MIN_LOT_WIDTH =
      number("min-lot-width", "The least width of a lot in metres.", 12, 2, 1000);
  public static final Option LOT_DEPTH =
      number(
              "lot-depth",
              "How far the lots of the offset method reach into a block, in metres.",
              20,
              2,
              1000)
          .enabledIf(options -> options.text(SUBDIVIDE).equals("offset"));
  public static final Option COURTYARDS =
      Option.choice(
              "courtyards",
              "Whether what the offset method leaves is divided like other land, or stays whole however large.",
              "divided",
              "whole")
          .enabledIf(options -> options.text(SUBDIVIDE).equals("offset"));
  public static final Option IRREGULARITY =
      number("irregularity", "How much lots vary in size, from 0 to 1.", 0.3, 0, 1);

  /** Those that are no options of a map file too. */
  public static final List<Option> OWN =
      List.of(
          STREETS,
          GROW,
          DISTRICT_SEED,
          EXTENT,
          BLOCK_SIZE,
          ROUNDABOUTS,
          CENTER,
          OBSTACLES,
          STREET_WIDTH,
          WIDTHS_BY,
          MAX_STREET_WIDTH,
          WIDTH_UNIT,
          BAD_WIDTHS,
          SIDEWALK_WIDTH,
          SUBDIVIDE,
          MIN_LOT_AREA,
          MAX_LOT_AREA,
          MIN_LOT_WIDTH,
          LOT_DEPTH,
          COURTYARDS,
          IRREGULARITY);

  /** Those that say how one block is divided. */
  public static final List<Option> OF_BLOCKS =
      List.of(
          SUBDIVIDE,
          MIN_LOT_AREA,
          MAX_LOT_AREA,
          MIN_LOT_WIDTH,
          LOT_DEPTH,
          COURTYARDS,
          IRREGULARITY,
          STREET_WIDTH,
          DISTRICT_SEED);

  /** Those that name a file. */
  public static final List<Option> FILES = List.of(STREETS, OBSTACLES);

  /** Those that say how to read the file of streets. */
  static final List<Option> OF_MAPS =
      List.of(
          MapDecoder.CRS,
          ofFile(MapDecoder.SOURCE_CRS),
          ofFile(MapDecoder.ENCODING),
          ofFile(GeoPackageDecoder.LAYER));

  private DistrictOptions() {}

  private static Option number(
      String key, String description, double usual, double min, double max) {
    return Option.number(key, description, usual, new Option.Range(min, max, false));
  }

  private static Option ofFile(Option option) {
    return option.enabledIf(options -> !grows(options));
  }

  static boolean grows(Options options) {
    return options.text(STREETS).isEmpty();
  }

  /**
   * The given values and the defaults of the others.
   *
   * @throws IllegalArgumentException with a message for the user, if they make no district
   */
  public static Options of(Map<String, String> values) {
    Options options = Options.of(Stream.concat(OWN.stream(), OF_MAPS.stream()).toList(), values);
    requireAtMost(options, MIN_LOT_AREA, MAX_LOT_AREA);
    if (Math.pow(options.number(MIN_LOT_WIDTH), 2) > options.number(MAX_LOT_AREA)) {
      throw new IllegalArgumentException(
          "a square of '%s' (%s) is larger than '%s' (%s)"
              .formatted(
                  MIN_LOT_WIDTH,
                  options.text(MIN_LOT_WIDTH),
                  MAX_LOT_AREA,
                  options.text(MAX_LOT_AREA)));
    }
    if (MAX_STREET_WIDTH.state(options) == Option.State.ENABLED) {
      requireAtMost(options, STREET_WIDTH, MAX_STREET_WIDTH);
    }
    if (LOT_DEPTH.state(options) == Option.State.ENABLED) {
      requireAtMost(options, MIN_LOT_WIDTH, LOT_DEPTH);
    }
    if (grows(options) && !isBlank(options)) {
      requireAtMost(options, BLOCK_SIZE, EXTENT);
      centreIn(options);
    }
    return options;
  }

  private static void requireAtMost(Options options, Option lesser, Option greater) {
    if (options.number(lesser) > options.number(greater)) {
      throw new IllegalArgumentException(
          "'"
              + lesser
              + "' ("
              + options.text(lesser)
              + ") is more than '"
              + greater
              + "' ("
              + options.text(greater)
              + ")");
    }
  }

  static Optional<Vec2> centreIn(Options options) {
    String text = options.text(CENTER);
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] numbers =
        Stream.of(text.split(",", -1))
            .mapToDouble(part -> NumberText.parse(part.strip()).orElse(Double.NaN))
            .toArray();
    if (numbers.length != 2 || !(Math.hypot(numbers[0], numbers[1]) < 1e9)) {
      throw new IllegalArgumentException(
          "the option 'center' takes EASTING,NORTHING, not '" + text + "'");
    }
    return Optional.of(new Vec2(numbers[0], numbers[1]));
  }

  /** Whether it has no streets but those that are drawn. */
  public static boolean isBlank(Options options) {
    return grows(options) && options.text(GROW).equals("none");
  }

  /** The files that some values name. */
  public static List<Path> filesIn(Map<String, String> values) {
    return FILES.stream()
        .filter(option -> values.containsKey(option.key()))
        .map(option -> Path.of(values.get(option.key())))
        .toList();
  }

  static int seedIn(Options options) {
    return (int) options.number(DISTRICT_SEED);
  }

  static LotSettings lotsIn(Options options) {
    return new LotSettings(
        LotSettings.Method.valueOf(options.text(SUBDIVIDE).toUpperCase(Locale.ROOT)),
        options.number(MIN_LOT_AREA),
        options.number(MAX_LOT_AREA),
        options.number(MIN_LOT_WIDTH),
        options.number(LOT_DEPTH),
        options.number(IRREGULARITY),
        options.text(COURTYARDS).equals("whole"));
  }
}
