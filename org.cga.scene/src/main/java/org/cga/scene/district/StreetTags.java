package org.cga.scene.district;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.city.drawing.StreetStyle;
import org.cga.city.network.CrossSection;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.Value;

/** What a line's properties say of its street. They are named as in OpenStreetMap, in any case. */
final class StreetTags {
  static final double FOOT = 0.3048;

  private static final Set<String> NO_STREETS =
      Set.of(
          "footway",
          "path",
          "steps",
          "cycleway",
          "bridleway",
          "corridor",
          "platform",
          "elevator",
          "via_ferrata",
          "proposed",
          "planned",
          "abandoned",
          "razed",
          "no");

  /** Without a class of street, any of these says that a line is something else. */
  private static final List<String> OTHER_THINGS =
      List.of(
          "waterway",
          "power",
          "railway",
          "aerialway",
          "aeroway",
          "barrier",
          "boundary",
          "natural",
          "man_made",
          "route",
          "landuse",
          "leisure",
          "building",
          "amenity",
          "indoor",
          "contour");

  /** Extracts that have a class for every line name these too. */
  private static final Set<String> OTHER_CLASSES =
      Set.of("river", "stream", "canal", "drain", "rail", "light_rail", "subway", "tram");

  /** The lanes of a two-way street of each class that has not the usual two. */
  private static final Map<String, Integer> LANES =
      Map.of("motorway", 4, "trunk", 4, "primary", 4, "service", 1, "track", 1);

  /** A street of one lane has room to pass a parked car, in metres. */
  private static final double SINGLE_LANE = 4;

  private static final double NARROWEST = 1;
  private static final double WIDEST = 200;
  private static final int MOST_LANES = 20;

  private static final String SIDEWALK = "sidewalkwidth";

  /** A Shapefile cuts the name of the second. */
  private static final List<String> WIDTHS = List.of("streetwidth", "streetwidt", "width");

  private static final Pattern WIDTH =
      Pattern.compile(
          "(?i)(?<number>\\d+(?:\\.\\d*|,\\d{1,2})?)\\h*"
              + "(?:(?<metres>m|met(?:er|re)s?)|(?<feet>ft|feet|')\\h*(?:(?<inches>\\d+)\")?)?");

  /** GDAL packs the tags that have no column into one, as {@code "key"=>"value"}. */
  private static final Pattern PACKED = Pattern.compile("\"(\\w+)\"=>\"((?:[^\"\\\\]|\\\\.)*+)\"");

  private final Map<String, String> tags = new HashMap<>();

  StreetTags(Map<String, Value> properties) {
    properties.forEach(this::put);
    PACKED
        .matcher(text("other_tags"))
        .results()
        .forEach(tag -> put(tag.group(1), Value.of(tag.group(2).replaceAll("\\\\(.)", "$1"))));
  }

  /** Tables write an unknown number as 0. */
  private void put(String key, Value value) {
    String name = key.strip().toLowerCase(Locale.ROOT);
    String text = value.text().strip();
    if (!text.isEmpty()
        && (name.equals("name") || name.equals(SIDEWALK) || !text.matches("0+([.,]0*)?"))) {
      tags.putIfAbsent(name, text);
    }
  }

  private String text(String key) {
    return tags.getOrDefault(key, "");
  }

  private String kind() {
    return tags.getOrDefault("highway", text("fclass")).toLowerCase(Locale.ROOT);
  }

  boolean isOtherThing() {
    return kind().isEmpty()
        ? OTHER_THINGS.stream().anyMatch(this::isSet)
        : OTHER_CLASSES.contains(kind());
  }

  /** A passage through a building is on the ground. */
  boolean isPathOrTunnel() {
    return NO_STREETS.contains(kind())
        || text("tunnel").matches("(?i)yes|y|true|t|1|culvert|flooded");
  }

  private boolean isSet(String key) {
    return !text(key).matches("(?i)|no|n|false|f");
  }

  int layer() {
    double given = numberIn("layer").orElse(isSet("bridge") ? 1 : 0);
    // Drawing programs number their layers too, but OpenStreetMap's stay within five of the ground.
    return Math.abs(given) <= 5 ? (int) given : isSet("bridge") ? 1 : 0;
  }

  /** Of several, as in {@code 2;3}, the greatest. */
  private OptionalDouble numberIn(String key) {
    return Stream.of(text(key).split(";"))
        .flatMapToDouble(part -> NumberText.parse(part.strip()).stream())
        .max();
  }

  private String widthKey() {
    return WIDTHS.stream().filter(tags::containsKey).findFirst().orElse("width");
  }

  /** The width, if nothing says what it is measured in. OpenStreetMap's and ours are in metres. */
  Optional<String> widthWithoutUnit() {
    return Optional.of(text("width"))
        .filter(text -> widthKey().equals("width") && kind().isEmpty() && text.matches("[\\d.,]+"));
  }

  /** The unit is that of a bare number in {@code width}, in metres. */
  private OptionalDouble width(double unit) {
    Matcher parts = WIDTH.matcher(text(widthKey()));
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    double number = Double.parseDouble(parts.group("number").replace(',', '.'));
    if (parts.group("inches") != null) {
      number += Double.parseDouble(parts.group("inches")) / 12;
    }
    boolean isMetres = parts.group("metres") != null || !widthKey().equals("width");
    double metres = number * (parts.group("feet") != null ? FOOT : isMetres ? 1 : unit);
    return metres >= NARROWEST && metres <= WIDEST
        ? OptionalDouble.of(metres)
        : OptionalDouble.empty();
  }

  private OptionalDouble sidewalk() {
    return NumberText.parse(text(SIDEWALK).replace(',', '.')).stream()
        .filter(metres -> metres >= 0 && metres <= StreetStyle.WIDEST_SIDEWALK)
        .findFirst();
  }

  private OptionalInt lanes() {
    return numberIn("lanes").stream()
        .filter(lanes -> lanes >= 1 && lanes <= MOST_LANES)
        .mapToInt(lanes -> (int) Math.round(lanes))
        .findFirst();
  }

  /** Why the street's width is not what the file means, worded to follow "has". */
  Optional<String> unreadable(double unit) {
    if (tags.containsKey(SIDEWALK) && sidewalk().isEmpty()) {
      return Optional.of(
          "the sidewalk width '" + text(SIDEWALK) + "', which is no number from 0 to 20");
    }
    if (tags.containsKey(widthKey())) {
      return Optional.of("the width '" + text(widthKey()) + "', which is no length from 1 to 200 m")
          .filter(any -> width(unit).isEmpty());
    }
    return Optional.of("'" + text("lanes") + "' lanes, which is no number from 1 to 20")
        .filter(any -> tags.containsKey("lanes") && lanes().isEmpty());
  }

  CrossSection profile(double usualWidth, double unit) {
    CrossSection profile = widthAndLanes(usualWidth, unit).withSidewalk(sidewalk());
    return text("junction").matches("(?i)roundabout|circular") ? profile.asRoundabout() : profile;
  }

  private CrossSection widthAndLanes(double usualWidth, double unit) {
    OptionalDouble width = width(unit);
    OptionalInt lanes = lanes();
    if (lanes.isEmpty() && width.isEmpty() && LANES.containsKey(kind())) {
      boolean isOneWay = text("oneway").matches("(?i)yes|true|t|-?1");
      lanes = OptionalInt.of(Math.max(1, LANES.get(kind()) / (isOneWay ? 2 : 1)));
    }
    if (lanes.isEmpty()) {
      return CrossSection.ofWidth(width.orElse(usualWidth), text("name"));
    }
    return new CrossSection(
        width.orElse(Math.max(SINGLE_LANE, lanes.getAsInt() * CrossSection.LANE_WIDTH)),
        lanes.getAsInt(),
        text("name"));
  }
}
