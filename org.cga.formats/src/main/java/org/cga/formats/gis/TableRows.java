package org.cga.formats.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.runtime.value.Value;

/** Makes features of the rows of a table with nested columns, whichever program reads that. */
public final class TableRows {
  private TableRows() {}

  /**
   * The members of structs and maps become properties such as {@code names.primary}. Lists are
   * taken as in GeoJSON, and an empty one as a null.
   */
  public static Feature feature(
      Optional<byte[]> geometry, JsonObject cells, Consumer<String> warnings) {
    Map<String, Value> properties = new LinkedHashMap<>();
    flatten("", cells, properties);
    return geometry
        .map(bytes -> Wkb.feature(bytes, 0, warnings))
        .orElse(Feature.EMPTY)
        .withProperties(properties);
  }

  private static void flatten(String prefix, JsonObject cells, Map<String, Value> properties) {
    cells
        .asMap()
        .forEach(
            (name, cell) -> {
              if (cell instanceof JsonObject members) {
                flatten(prefix + name + ".", members, properties);
              } else if (!(cell instanceof JsonArray list && list.isEmpty())) {
                FeatureJson.valueOf(cell).ifPresent(value -> properties.put(prefix + name, value));
              }
            });
  }

  /** Data frames have nan where a number is missing. */
  public static JsonElement number(Number value) {
    return Double.isFinite(value.doubleValue()) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  /** What stands for binary data in a column. */
  public static JsonElement binary(String column, Consumer<String> warnings) {
    warnings.accept("the column '" + column + "' is left out, since it holds binary data");
    return JsonNull.INSTANCE;
  }

  /** Adds an entry of a map, whose key may be of any type. */
  public static void putEntry(JsonObject map, JsonElement key, JsonElement value) {
    map.add(key.isJsonPrimitive() ? key.getAsString() : key.toString(), value);
  }
}
