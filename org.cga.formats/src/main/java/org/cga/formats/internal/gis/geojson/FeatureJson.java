package org.cga.formats.internal.gis.geojson;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.report.ReportJson;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** One feature as GeoJSON, in both directions. */
public final class FeatureJson {
  private FeatureJson() {}

  /** Takes a feature or a bare geometry. Whatever is wrong with it becomes its defect. */
  public static Feature read(JsonElement json) {
    if (!(json instanceof JsonObject feature)) {
      return Feature.defective("is no JSON object", Map.of());
    }
    Map<String, Value> properties = propertiesOf(feature);
    JsonElement geometry =
        feature.has("coordinates") || feature.has("geometries") ? feature : feature.get("geometry");
    if (!(geometry instanceof JsonObject object)) {
      return Feature.defective("has no geometry", properties);
    }
    try {
      List<Feature.Part> polygons = polygonsOf(object);
      boolean isOtherKind = polygons.isEmpty() && !typeOf(object).matches("(?i)(Multi)?Polygon");
      return isOtherKind
          ? Feature.defective(
              "is a " + typeOf(object) + ", not a polygon", linesOf(object), properties)
          : Feature.of(polygons, properties);
    } catch (IllegalArgumentException malformed) {
      return Feature.defective(
          "has coordinates that are not nested or numbered as a " + typeOf(object) + " needs",
          properties);
    }
  }

  private static String typeOf(JsonObject geometry) {
    return geometry.get("type") instanceof JsonPrimitive type
        ? type.getAsString()
        : "geometry without a type";
  }

  private static List<Feature.Part> polygonsOf(JsonObject geometry) {
    JsonElement coordinates = geometry.get("coordinates");
    return switch (typeOf(geometry).toLowerCase(Locale.ROOT)) {
      case "polygon" -> List.of(partOf(coordinates));
      case "multipolygon" -> elements(coordinates).map(FeatureJson::partOf).toList();
      case "geometrycollection" ->
          elements(geometry.get("geometries"))
              .filter(JsonElement::isJsonObject)
              .flatMap(it -> polygonsOf(it.getAsJsonObject()).stream())
              .toList();
      default -> List.of();
    };
  }

  private static List<List<Vec3>> linesOf(JsonObject geometry) {
    JsonElement coordinates = geometry.get("coordinates");
    return switch (typeOf(geometry).toLowerCase(Locale.ROOT)) {
      case "linestring" -> List.of(elements(coordinates).map(FeatureJson::pointOf).toList());
      case "multilinestring" -> partOf(coordinates).rings();
      case "geometrycollection" ->
          elements(geometry.get("geometries"))
              .filter(JsonElement::isJsonObject)
              .flatMap(it -> linesOf(it.getAsJsonObject()).stream())
              .toList();
      default -> List.of();
    };
  }

  private static Feature.Part partOf(JsonElement rings) {
    return new Feature.Part(
        elements(rings).map(ring -> elements(ring).map(FeatureJson::pointOf).toList()).toList());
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
      given
          .asMap()
          .forEach((key, json) -> valueOf(json).ifPresent(value -> properties.put(key, value)));
    }
    return properties;
  }

  /** A list of values of one type is an array; any other structure is its text. */
  private static Optional<Value> valueOf(JsonElement json) {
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
    JsonObject properties = new JsonObject();
    feature.properties().forEach((key, value) -> properties.add(key, jsonOf(value)));
    JsonObject json = new JsonObject();
    json.addProperty("type", "Feature");
    json.add("properties", properties);
    json.add("geometry", feature.polygons().isEmpty() ? JsonNull.INSTANCE : geometryOf(feature));
    return json;
  }

  /** GIS programs take a number without a fraction for an integer, as it was in the input. */
  private static JsonElement jsonOf(Value value) {
    if (value instanceof FloatValue number
        && Math.abs(number.value()) < 1e15
        && number.value() == Math.rint(number.value())) {
      return new JsonPrimitive((long) number.value());
    }
    return ReportJson.of(value);
  }

  private static JsonObject geometryOf(Feature feature) {
    boolean hasHeights = feature.hasHeights();
    JsonArray polygons =
        arrayOf(
            feature.polygons(),
            part ->
                arrayOf(
                    part.rings(), ring -> arrayOf(ring, point -> positionOf(point, hasHeights))));
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", polygons.size() == 1 ? "Polygon" : "MultiPolygon");
    geometry.add("coordinates", polygons.size() == 1 ? polygons.get(0) : polygons);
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
