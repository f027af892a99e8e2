package org.cga.formats.gis.geojson;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureJson;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.gis.MapEncoder;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.extension.FormatException;

/** Writes a feature collection, with one feature to a line. */
public final class GeoJsonEncoder extends MapEncoder {
  @Override
  public String name() {
    return "GeoJSON";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("geojson");
  }

  @Override
  protected String columnOf(String property) {
    return property;
  }

  @Override
  protected void write(FeatureTable table, EncodeContext context) throws IOException {
    String description =
        table
            .notes(Map.of())
            .text()
            .map(it -> "\"description\":" + new JsonPrimitive(it) + ",")
            .orElse("");
    try (Writer text = context.createText(context.fileName())) {
      text.write(
          "{\"type\":\"FeatureCollection\","
              + description
              + systemMember(table, context)
              + "\"features\":[");
      table.forEachJson(
          new FeatureTable.Rows<>() {
            private String separator = "\n";

            @Override
            public void accept(JsonObject feature) throws IOException {
              text.write(separator + feature);
              separator = ",\n";
            }
          });
      text.write("\n]}\n");
    }
  }

  /** Nothing for longitude and latitude on WGS 84, which GeoJSON implies. */
  private static String systemMember(FeatureTable table, EncodeContext context) throws IOException {
    Optional<Georeference.Crs> system = table.system();
    if (system.isEmpty()) {
      context.warn(
          "the shapes have no place on earth, and other programs will take their metres for degrees; a .gpkg file can say what they are");
    }
    return systemMember(system).orElseThrow(table::nameless);
  }

  /** Empty if the system has no name. */
  private static Optional<String> systemMember(Optional<Georeference.Crs> system) {
    if (system.isEmpty()) {
      return Optional.of("\"crs\":null,");
    } else if (system.get().code().equals(Optional.of("EPSG:4326"))) {
      return Optional.of("");
    }
    return system
        .get()
        .code()
        .map(code -> "urn:ogc:def:crs:" + code.replace(":", "::"))
        .or(system.get()::wellKnownText)
        .map(
            name ->
                "\"crs\":{\"type\":\"name\",\"properties\":{\"name\":"
                    + new JsonPrimitive(name)
                    + "}},");
  }

  /** The text of a file of any features, whose positions are in a system or in none. */
  public static String textOf(List<Feature> features, Optional<Georeference.Crs> system)
      throws FormatException {
    return features.stream()
        .map(feature -> FeatureJson.write(feature).toString())
        .collect(
            Collectors.joining(
                ",\n",
                "{\"type\":\"FeatureCollection\","
                    + systemMember(system)
                        .orElseThrow(
                            () -> new FormatException("GeoJSON cannot name this coordinate system"))
                    + "\"features\":[\n",
                "\n]}\n"));
  }
}
