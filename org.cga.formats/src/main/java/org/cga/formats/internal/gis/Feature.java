package org.cga.formats.internal.gis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.value.Value;

/**
 * A record of a map file as it is stored. A point is easting or longitude, northing or latitude,
 * and height; a ring may run either way, and need be neither closed nor valid.
 *
 * @param defect why it has no polygons, worded to follow "it", such as "is a line"
 */
public record Feature(
    List<Part> polygons,
    List<List<Vec3>> lines,
    Optional<String> defect,
    Map<String, Value> properties) {
  /** One polygon: its outline, and then its holes. */
  public record Part(List<List<Vec3>> rings) {}

  public static Feature of(List<Part> polygons, Map<String, Value> properties) {
    return new Feature(polygons, List.of(), Optional.empty(), properties);
  }

  public static Feature defective(String defect, Map<String, Value> properties) {
    return defective(defect, List.of(), properties);
  }

  /** A feature that gives no shape, though it may be a street. */
  public static Feature defective(
      String defect, List<List<Vec3>> lines, Map<String, Value> properties) {
    return new Feature(List.of(), lines, Optional.of(defect), properties);
  }

  public Feature withProperties(Map<String, Value> values) {
    return new Feature(polygons, lines, defect, values);
  }

  /** The number that a text is. A whole one that a float would round, as a long id, stays text. */
  public static Optional<Value> number(String text) {
    boolean isLongId = text.length() > 15 && text.matches("-?\\d+");
    return NumberText.parse(text).stream()
        .mapToObj(it -> isLongId && Math.abs(it) >= 0x1p53 ? Value.of(text) : Value.of(it))
        .findFirst();
  }

  /** Whether any point has a height other than zero. */
  public boolean hasHeights() {
    return points().stream().anyMatch(point -> Math.abs(point.z()) > 0);
  }

  public List<Vec3> points() {
    return polygons.stream().flatMap(part -> part.rings.stream()).flatMap(List::stream).toList();
  }
}
