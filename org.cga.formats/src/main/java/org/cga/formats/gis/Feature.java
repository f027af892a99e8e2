package org.cga.formats.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.Value;

/**
 * A record of a map file as it is stored. A position is easting or longitude, northing or latitude,
 * and height; a ring may run either way, and need be neither closed nor valid.
 *
 * @param damage why its geometry cannot be read, worded to follow "it"
 */
public record Feature(
    List<Part> polygons,
    List<List<Vec3>> lines,
    List<Vec3> points,
    Optional<String> damage,
    Map<String, Value> properties) {
  /** A feature without geometry or properties. */
  public static final Feature EMPTY = of(List.of(), List.of(), List.of());

  /** One polygon: its outline, and then its holes. */
  public record Part(List<List<Vec3>> rings) {}

  public static Feature of(List<Part> polygons, List<List<Vec3>> lines, List<Vec3> points) {
    return new Feature(polygons, lines, points, Optional.empty(), Map.of());
  }

  public static Feature damaged(String damage) {
    return new Feature(List.of(), List.of(), List.of(), Optional.of(damage), Map.of());
  }

  public Feature withProperties(Map<String, Value> values) {
    return new Feature(polygons, lines, points, damage, values);
  }

  /** The number that a text is. A whole one that a float would round, as a long id, stays text. */
  public static Optional<Value> number(String text) {
    boolean isLongId = text.length() > 15 && text.matches("-?\\d+");
    return NumberText.parse(text).stream()
        .mapToObj(it -> isLongId && Math.abs(it) >= 0x1p53 ? Value.of(text) : Value.of(it))
        .findFirst();
  }

  /** Whether any position has a height other than zero. */
  public boolean hasHeights() {
    return positions().stream().anyMatch(point -> Math.abs(point.z()) > 0);
  }

  /** The positions of its polygons. */
  public List<Vec3> corners() {
    return polygons.stream().flatMap(part -> part.rings.stream()).flatMap(List::stream).toList();
  }

  /** The positions of its polygons and its points. */
  public List<Vec3> positions() {
    return Stream.concat(corners().stream(), points.stream()).toList();
  }
}
