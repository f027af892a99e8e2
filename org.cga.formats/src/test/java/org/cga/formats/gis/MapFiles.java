package org.cga.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.FolderWorkspace;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Writes small map files, without the project's own writers, and reads them as a user would. */
final class MapFiles {
  /** What came of reading a file. */
  record Reading(List<InitialShape> shapes, List<String> warnings, int skipped) {
    InitialShape only() {
      assertThat(shapes).hasSize(1);
      return shapes.get(0);
    }
  }

  private final Path folder;

  MapFiles(Path folder) {
    this.folder = folder;
  }

  /** The options are keys and values in turn. */
  static Reading read(Path file, String... options) throws IOException {
    Map<String, String> values = new HashMap<>();
    for (int index = 0; index < options.length; index += 2) {
      values.put(options[index], options[index + 1]);
    }
    List<String> warnings = new ArrayList<>();
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source =
        ContentLoader.standard().shapes(FolderWorkspace.open(file), values, warnings::add)) {
      source.forEach(shapes::add);
      return new Reading(shapes, warnings, source.skipped());
    }
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** A feature whose polygon has these coordinates; single quotes stand for double ones. */
  static String feature(String properties, String rings) {
    return "{'type':'Feature','properties':{"
        + properties
        + "},'geometry':{'type':'Polygon','coordinates':"
        + rings
        + "}}";
  }

  /** The system is named after the features, unless it is empty. */
  Path geoJson(String system, String... features) throws IOException {
    String crs =
        system.isEmpty() ? "" : ",'crs':{'type':'name','properties':{'name':'" + system + "'}}";
    return write(
        "map.geojson",
        ("{'features':["
                + String.join(",\n", features)
                + "]"
                + crs
                + ",'type':'FeatureCollection'}")
            .replace('\'', '"'));
  }

  /**
   * A Shapefile of polygons with heights, in plain metres unless there is a .prj file. A record is
   * rings such as {@code 0 0 0, ...; ...}.
   */
  Path shp(String... records) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(10_000).position(100);
    for (int number = 1; number <= records.length; number++) {
      List<Coordinate[]> rings =
          Stream.of(records[number - 1].split(";")).map(MapFiles::points).toList();
      List<Coordinate> points = rings.stream().flatMap(Stream::of).toList();
      file.order(ByteOrder.BIG_ENDIAN)
          .putInt(number)
          .putInt((60 + 4 * rings.size() + 24 * points.size()) / 2);
      file.order(ByteOrder.LITTLE_ENDIAN)
          .putInt(15)
          .put(new byte[32])
          .putInt(rings.size())
          .putInt(points.size());
      IntStream.range(0, rings.size())
          .forEach(ring -> file.putInt(rings.stream().limit(ring).mapToInt(it -> it.length).sum()));
      points.forEach(point -> file.putDouble(point.x).putDouble(point.y));
      file.put(new byte[16]);
      points.forEach(point -> file.putDouble(point.z));
    }
    file.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 15);
    file.order(ByteOrder.BIG_ENDIAN).putInt(0, 9994).putInt(24, file.position() / 2);
    if (!Files.exists(folder.resolve("map.prj"))) {
      write("map.prj", "LOCAL_CS[\"plan\",UNIT[\"metre\",1]]");
    }
    dbf(
        StandardCharsets.UTF_8,
        List.of(),
        Stream.of(records).map(it -> " ").toArray(String[]::new));
    return Files.write(folder.resolve("map.shp"), Arrays.copyOf(file.array(), file.position()));
  }

  private static Coordinate[] points(String ring) {
    return Stream.of(ring.split(","))
        .map(
            point ->
                Stream.of((point.strip() + " 0").split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray())
        .map(numbers -> new Coordinate(numbers[0], numbers[1], numbers[2]))
        .toArray(Coordinate[]::new);
  }

  /** A column is its type letter and name; a row is its deletion mark and values between bars. */
  void dbf(Charset charset, List<String> columns, String... rows) throws IOException {
    int width = 20;
    ByteBuffer file = ByteBuffer.allocate(10_000).order(ByteOrder.LITTLE_ENDIAN);
    file.putInt(3)
        .putInt(rows.length)
        .putShort((short) (33 + 32 * columns.size()))
        .putShort((short) (1 + width * columns.size()))
        .position(32);
    for (String column : columns) {
      file.put(Arrays.copyOf(column.substring(1).getBytes(charset), 11))
          .put((byte) column.charAt(0))
          .putInt(0)
          .put((byte) width)
          .put(new byte[15]);
    }
    file.put((byte) 13);
    for (String row : rows) {
      file.put((byte) row.charAt(0));
      Stream.of(row.substring(1).split("\\|", -1))
          .limit(columns.size())
          .forEach(value -> file.put((value + " ".repeat(width)).getBytes(charset), 0, width));
    }
    Files.write(folder.resolve("map.dbf"), Arrays.copyOf(file.array(), file.position()));
  }

  /** Adds a layer with one feature to the GeoPackage. */
  Path geoPackage(String layer, int epsgCode, String wellKnownText)
      throws SQLException, ParseException {
    Path file = folder.resolve("map #1.gpkg");
    byte[] geometry =
        new WKBWriter(wellKnownText.contains("Z") ? 3 : 2)
            .write(new WKTReader().read(wellKnownText));
    String table = '"' + layer.replace("\"", "\"\"") + '"';
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file.toUri());
        Statement sql = database.createStatement()) {
      sql.executeUpdate("PRAGMA synchronous = OFF");
      sql.executeUpdate("CREATE TABLE IF NOT EXISTS gpkg_contents (table_name, description)");
      sql.executeUpdate(
          "CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys (srs_id PRIMARY KEY, organization, organization_coordsys_id, definition)");
      sql.executeUpdate(
          "CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id)");
      sql.executeUpdate(
          "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (%s, 'EPSG', %<s, 'undefined')"
              .formatted(epsgCode));
      sql.executeUpdate(
          "INSERT INTO gpkg_geometry_columns VALUES ('%s', 'geom', '%s', %s)"
              .formatted(layer, wellKnownText.replaceFirst("[ (].*", ""), epsgCode));
      sql.executeUpdate(
          "CREATE TABLE "
              + table
              + " (fid INTEGER PRIMARY KEY, geom BLOB, height REAL, listed BOOLEAN, street TEXT, floors MEDIUMINT, note TEXT, photo BLOB)");
      String blob = "47500002" + "00".repeat(4 + 32) + HexFormat.of().formatHex(geometry);
      sql.executeUpdate(
          "INSERT INTO "
              + table
              + " VALUES (7, x'"
              + blob
              + "', 12.5, 1, 'Töölönkatu', 4, NULL, x'00')");
    }
    return file;
  }
}
