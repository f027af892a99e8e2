package org.cga.tests.maps;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.cga.tests.Outside;

/** Writes and reads maps with GDAL, in the scratch folder of a command line. */
record Gdal(Cga cga) {
  static final String LOT =
      "POLYGON ((385000 6672000,385030 6672000,385030 6672020,385000 6672020,385000 6672000))";
  static final String NEXT_LOT =
      "POLYGON ((385040 6672000,385060 6672000,385060 6672020,385040 6672020,385040 6672000))";

  /** A row of a table: a geometry as well-known text, and values between commas. */
  static String row(String geometry, String values) {
    return '"' + geometry + "\"," + values + "\n";
  }

  /** Makes a map in EPSG:3067 of rows with these columns, and returns its path. */
  String map(String name, String columns, String rows, String... flags) throws IOException {
    cga.write("source.csv", "WKT," + columns + "\n" + rows);
    Stream<String> usual =
        Stream.of(
            "-a_srs", "EPSG:3067", "-oo", "KEEP_GEOM_COLUMNS=NO", "-oo", "AUTODETECT_TYPE=YES");
    return convert(
        "source.csv", name, Stream.concat(usual, Stream.of(flags)).toArray(String[]::new));
  }

  /** Returns the path of the new file. */
  String convert(String from, String to, String... flags) throws IOException {
    Outside.run(
        cga.folder(),
        Stream.concat(Stream.of("ogr2ogr", to, from), Stream.of(flags)).toArray(String[]::new));
    return cga.path(to);
  }

  /** The properties of each feature, or the rows of a query with the functions of SpatiaLite. */
  List<JsonObject> rows(String file, String... query) throws IOException {
    Stream<String> flags =
        Stream.of(query).flatMap(sql -> Stream.of("-dialect", "SQLite", "-sql", sql));
    String json =
        Outside.run(
            cga.folder(),
            Stream.concat(Stream.of("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", file), flags)
                .toArray(String[]::new));
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("features")
        .asList()
        .stream()
        .map(feature -> feature.getAsJsonObject().getAsJsonObject("properties"))
        .toList();
  }

  /** The values of a column as text, with "-" for none. */
  List<String> column(String file, String name) throws IOException {
    return rows(file).stream().map(row -> textOf(row.get(name))).toList();
  }

  private static String textOf(JsonElement value) {
    return value == null || value.isJsonNull() ? "-" : value.getAsString();
  }

  String info(String... arguments) throws IOException {
    return Outside.run(
        cga.folder(),
        Stream.concat(Stream.of("ogrinfo"), Stream.of(arguments)).toArray(String[]::new));
  }
}
