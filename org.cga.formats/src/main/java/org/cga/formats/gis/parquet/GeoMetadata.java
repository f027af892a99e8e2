package org.cga.formats.gis.parquet;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.extension.FormatException;

/**
 * What a GeoParquet file says of its geometry.
 *
 * @param column the one that has it as well-known binary
 * @param crs its coordinate system as {@link CoordinateSystem#of} takes it, unless that is unknown
 */
public record GeoMetadata(String column, Optional<String> crs) {
  /** The key under which a Parquet file holds it. */
  public static final String KEY = "geo";

  /** What is taken for a table that says nothing. */
  public static final GeoMetadata NONE = new GeoMetadata("geometry", Optional.empty());

  static final String DEFAULT_CRS = "OGC:CRS84";

  /**
   * Reads the JSON under the {@link #KEY}.
   *
   * @throws FormatException if it is damaged, or the geometry is no well-known binary
   */
  public static GeoMetadata parse(String json, String fileName) throws FormatException {
    if (!(parsed(json) instanceof JsonObject geo
        && geo.get("primary_column") instanceof JsonPrimitive name
        && geo.get("columns") instanceof JsonObject columns
        && columns.get(name.getAsString()) instanceof JsonObject column
        && column.get("encoding") instanceof JsonPrimitive encoding)) {
      throw new FormatException(
          fileName + ": its metadata 'geo' does not say where the geometry is");
    }
    if (!encoding.getAsString().equalsIgnoreCase("WKB")) {
      throw new FormatException(
          "%s: its geometry has GeoArrow's encoding '%s', which is not read; write it as WKB"
              .formatted(fileName, encoding.getAsString()));
    }
    return new GeoMetadata(
        name.getAsString(),
        column.has("crs") ? nameOf(column.get("crs")) : Optional.of(DEFAULT_CRS));
  }

  /** Text that is no JSON stands for itself. */
  static JsonElement parsed(String text) {
    try {
      return JsonParser.parseString(text);
    } catch (JsonParseException other) {
      return new JsonPrimitive(text);
    }
  }

  /** PROJJSON is known by its code, or by those of its components. */
  static Optional<String> nameOf(JsonElement crs) {
    if (!(crs instanceof JsonObject system)) {
      return crs instanceof JsonPrimitive text ? Optional.of(text.getAsString()) : Optional.empty();
    }
    if (system.get("components") instanceof JsonArray parts) {
      List<String> names = parts.asList().stream().flatMap(it -> nameOf(it).stream()).toList();
      return Optional.of(String.join("+", names)).filter(it -> names.size() == 2);
    }
    return system.get("id") instanceof JsonObject id
            && id.get("authority") instanceof JsonPrimitive authority
            && id.get("code") instanceof JsonPrimitive code
        ? Optional.of(authority.getAsString() + ":" + code.getAsString())
        : Optional.empty();
  }
}
