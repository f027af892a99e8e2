package org.cga.formats.gis;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The properties that are part of a shape itself, and how to get them back from a GIS. */
final class ShapeProperties {
  static final String NAME = "name";
  static final String START_RULE = "startRule";
  static final String STREET_WIDTH = "streetWidth";

  /** The first columns. */
  static final List<String> LEADING = List.of(NAME, START_RULE);

  /** A list as GDAL writes it where a format has none, such as {@code (3:6.5,0,0)}. */
  private static final Pattern COUNTED_LIST = Pattern.compile("(?s)\\((\\d{1,9}):(.*)\\)");

  private ShapeProperties() {}

  static boolean isPerEdge(String key) {
    return key.equals(STREET_WIDTH) || key.startsWith("/edgeattr/");
  }

  /** Whether the property has values for the edges or the corners of a shape. */
  static boolean followsGeometry(String key) {
    return isPerEdge(key) || TexturedFaces.isUvProperty(key);
  }

  /** Whether the properties of a whole file are a district's, of which the lists were dropped. */
  static boolean lostTheirLists(Collection<String> keys) {
    return keys.containsAll(List.of(START_RULE, "block", "laneWidth", "connecti_1"))
        && !keys.contains(STREET_WIDTH);
  }

  /** The feature with its full names, and with lists in place of their texts and their copy. */
  static Feature restored(Feature stored) {
    Map<String, Value> given = stored.properties();
    Optional<Map<String, Value>> found =
        ListCopy.isIn(given) ? ListCopy.listsIn(given) : Optional.of(new HashMap<>());
    if (found.isEmpty()) {
      return Feature.damaged("has lost part of its lists, which cga_1, cga_2 and so on hold")
          .withProperties(given);
    }
    Map<String, Value> copy = found.get();
    Map<String, String> names = new HashMap<>();
    if (!given.containsKey(STREET_WIDTH)) {
      names.put(ShortNames.STREET_WIDTH, STREET_WIDTH);
    }
    if (copy.remove(ListCopy.NAMES) instanceof ArrayValue full) {
      names.putAll(
          ShortNames.fullNames(given.keySet(), full.elements().stream().map(Value::text).toList()));
    }
    Map<String, Value> properties = new LinkedHashMap<>();
    given.forEach((key, value) -> properties.put(names.getOrDefault(key, key), value));
    properties.replaceAll(
        (key, value) -> value instanceof StringValue text ? fromText(key, text) : value);
    properties.keySet().removeIf(key -> !copy.isEmpty() && ListCopy.isPiece(key));
    // A list that came through whole may have been edited, so it counts.
    copy.forEach((key, list) -> properties.merge(key, list, ShapeProperties::whole));
    // GDAL makes a list of a street's one width, since the lots in its column have lists.
    if (properties.get(STREET_WIDTH) instanceof FloatArray widths
        && widths.size() == 1
        && properties.keySet().stream().anyMatch(TexturedFaces::isUvProperty)) {
      properties.put(STREET_WIDTH, widths.element(0));
    }
    return stored.withProperties(properties);
  }

  private static Value whole(Value present, Value copy) {
    return present instanceof StringValue text && isCut(text.value()) ? copy : present;
  }

  private static boolean isCut(String text) {
    return text.startsWith("(") || (text.startsWith("[") && !text.endsWith("]"));
  }

  private static Value fromText(String key, StringValue text) {
    Matcher counted = COUNTED_LIST.matcher(text.value());
    if (counted.matches()) {
      List<Value> items = Stream.of(counted.group(2).split(",", -1)).map(Value::of).toList();
      Value list = ArrayValue.of(ValueType.STRING, items);
      return items.size() == Integer.parseInt(counted.group(1))
          ? list.convertTo(ValueType.FLOAT_ARRAY).orElse(list)
          : text;
    }
    if (!followsGeometry(key)) {
      return text;
    }
    return Feature.number(text.value())
        .or(() -> jsonList(text.value()))
        .or(() -> text.convertTo(ValueType.FLOAT_ARRAY))
        .orElse(text);
  }

  private static Optional<Value> jsonList(String text) {
    try {
      return FeatureJson.valueOf(JsonParser.parseString(text)).filter(ArrayValue.class::isInstance);
    } catch (JsonParseException other) {
      return Optional.empty();
    }
  }
}
