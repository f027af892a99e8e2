package org.cga.formats.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;

/** One feature as GeoJSON, in both directions. */
public final class FeatureJson {
  private FeatureJson() {}

  /** Takes a feature or a bare geometry. Whatever is wrong with it becomes its damage. */
  public static Feature read(JsonElement json) {
    if (!(json instanceof JsonObject feature)) {
      return Feature.damaged("is no JSON object");
    }
    JsonElement geometry =
        feature.has("coordinates") || feature.has("geometries") ? feature : feature.get("geometry");
    return (geometry instanceof JsonObject object ? readGeometry(object) : Feature.EMPTY)
        .withProperties(propertiesOf(feature));
  }

  private static Feature readGeometry(JsonObject geometry) {
    Feature read = Feature.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try {
      collect(geometry, read);
      return read;
    } catch (IllegalArgumentException malformed) {
      return Feature.damaged(
          "has coordinates that are not nested or numbered as a " + typeOf(geometry) + " needs");
    } catch (UnsupportedOperationException unknown) {
      return Feature.damaged("is a " + unknown.getMessage() + ", which GeoJSON does not have");
    }
  }

  private static String typeOf(JsonObject geometry) {
    return geometry.get("type") instanceof JsonPrimitive type
        ? type.getAsString()
        : "geometry without a type";
  }

  private static void collect(JsonObject geometry, Feature read) {
    JsonElement coordinates = geometry.get("coordinates");
    if (coordinates instanceof JsonArray none && none.isEmpty()) {
      return;
    }
    switch (typeOf(geometry).toLowerCase(Locale.ROOT)) {
      case "point" -> read.points().add(pointOf(coordinates));
      case "multipoint" -> read.points().addAll(lineOf(coordinates));
      case "linestring" -> read.lines().add(lineOf(coordinates));
      case "multilinestring" -> read.lines().addAll(partOf(coordinates).rings());
      case "polygon" -> read.polygons().add(partOf(coordinates));
      case "multipolygon" -> elements(coordinates).forEach(it -> read.polygons().add(partOf(it)));
      case "geometrycollection" ->
          elements(geometry.get("geometries"))
              .filter(JsonElement::isJsonObject)
              .forEach(it -> collect(it.getAsJsonObject(), read));
      default -> throw new UnsupportedOperationException(typeOf(geometry));
    }
  }

  private static List<Vec3> lineOf(JsonElement positions) {
    return elements(positions).map(FeatureJson::pointOf).toList();
  }

  private static Feature.Part partOf(JsonElement rings) {
    return new Feature.Part(elements(rings).map(FeatureJson::lineOf).toList());
  }

  private static Vec3 pointOf(JsonElement json) {
    if (json instanceof JsonArray point
        && point.size() >= 2
        && point.get(0) instanceof JsonPrimitive x
        && point.get(1) instanceof JsonPrimitive y) {
      double height =
          point.size() > 2 && point.get(2) instanceof JsonPrimitive z
              ? z.getAsDouble()
              : Double.NaN;
      return new Vec3(x.getAsDouble(), y.getAsDouble(), height);
    }
    throw new IllegalArgumentException("no position");
  }

  private static Stream<JsonElement> elements(JsonElement json) {
    if (json instanceof JsonArray array) {
      return array.asList().stream();
    }
    throw new IllegalArgumentException("no array");
  }

  /** The feature's own id counts as a property, as it does once converted to another format. */
  private static Map<String, Value> propertiesOf(JsonObject feature) {
    Map<String, Value> properties = new LinkedHashMap<>();
    valueOf(feature.get("id")).ifPresent(id -> properties.put("id", id));
    if (feature.get("properties") instanceof JsonObject given) {
      properties.putAll(readProperties(given));
    }
    return properties;
  }

  public static Map<String, Value> readProperties(JsonObject json) {
    Map<String, Value> properties = new LinkedHashMap<>();
    json.asMap().forEach((key, it) -> valueOf(it).ifPresent(value -> properties.put(key, value)));
    return properties;
  }

  /** A list of values of one type is an array; any other structure is its text. */
  static Optional<Value> valueOf(JsonElement json) {
    if (json instanceof JsonPrimitive plain) {
      return Optional.of(plainValue(plain));
    }
    if (json instanceof JsonArray array
        && !array.isEmpty()
        && elements(array).allMatch(JsonElement::isJsonPrimitive)) {
      List<Value> values = elements(array).map(it -> plainValue(it.getAsJsonPrimitive())).toList();
      if (values.stream().map(Value::type).distinct().count() == 1) {
        return Optional.of(ArrayValue.of(values.get(0).type(), values));
      }
    }
    return json == null || json.isJsonNull()
        ? Optional.empty()
        : Optional.of(Value.of(json.toString()));
  }

  private static Value plainValue(JsonPrimitive json) {
    if (json.isNumber()) {
      return Feature.number(json.getAsString()).orElseGet(() -> Value.of(json.getAsString()));
    }
    return json.isBoolean() ? Value.of(json.getAsBoolean()) : Value.of(json.getAsString());
  }

  /** Heights are left out if all are zero. */
  public static JsonObject write(Feature feature) {
    JsonObject json = new JsonObject();
    json.addProperty("type", "Feature");
    json.add("properties", ReportJson.ofValues(feature.properties()));
    json.add(
        "geometry",
        feature.positions().isEmpty() && feature.lines().isEmpty()
            ? JsonNull.INSTANCE
            : geometryOf(feature));
    return json;
  }

  private static JsonObject geometryOf(Feature feature) {
    boolean hasHeights =
        feature.hasHeights()
            || feature.lines().stream()
                .flatMap(List::stream)
                .anyMatch(point -> Math.abs(point.z()) > 0);
    Function<Vec3, JsonElement> position = point -> positionOf(point, hasHeights);
    String type = "Point";
    JsonArray parts = arrayOf(feature.points(), position);
    if (!feature.polygons().isEmpty()) {
      type = "Polygon";
      parts =
          arrayOf(
              feature.polygons(), part -> arrayOf(part.rings(), ring -> arrayOf(ring, position)));
    } else if (!feature.lines().isEmpty()) {
      type = "LineString";
      parts = arrayOf(feature.lines(), line -> arrayOf(line, position));
    }
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", (parts.size() == 1 ? "" : "Multi") + type);
    geometry.add("coordinates", parts.size() == 1 ? parts.get(0) : parts);
    return geometry;
  }

  private static JsonArray positionOf(Vec3 point, boolean hasHeight) {
    return arrayOf(
        hasHeight ? List.of(point.x(), point.y(), point.z()) : List.of(point.x(), point.y()),
        JsonPrimitive::new);
  }

  private static <T> JsonArray arrayOf(List<T> items, Function<T, JsonElement> toJson) {
    JsonArray array = new JsonArray(items.size());
    items.forEach(item -> array.add(toJson.apply(item)));
    return array;
  }
}
