package org.cga.formats.gis.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.gis.Column;
import org.cga.formats.gis.ColumnNames;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Fills an empty database with the tables of GeoPackage 1.2 and one layer. */
final class GeoPackageWriter {
  private static final String SCHEMA =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY,
        organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL,
        description TEXT);
      CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL,
        identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
        srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id));
      CREATE TABLE gpkg_geometry_columns (table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name),
        column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
        srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL,
        PRIMARY KEY (table_name, column_name));
      INSERT INTO gpkg_spatial_ref_sys VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);
      """;

  /** The same for every file, so that the same input gives the same bytes. */
  private static final String DATE = "2000-01-01T00:00:00.000Z";

  private static final String GEOMETRY = "geom";
  private static final int CARTESIAN = -1;
  private static final int WITHOUT_CODE = 100_000;

  private final Connection database;
  private final FeatureTable table;
  private final String layer;
  private final List<Column> columns;
  private final String key;
  private final Map<String, String> names;

  GeoPackageWriter(Connection database, FeatureTable table, String name) {
    this.database = database;
    this.table = table;
    layer = name.matches("(?is)(gpkg|sqlite_).*") ? "_" + name : name;
    columns = table.columns();
    key =
        columns.stream().anyMatch(column -> column.name().equalsIgnoreCase("fid"))
            ? GeoPackageEncoder.SPARE_KEY
            : "fid";
    names = ColumnNames.of(columns, Names::printable, Integer.MAX_VALUE, Set.of(key, GEOMETRY));
  }

  void write() throws IOException, SQLException {
    execute(SCHEMA);
    database.setAutoCommit(false);
    addSystem(CoordinateSystem.wgs84().names());
    int system = table.system().isPresent() ? addSystem(table.system().get()) : CARTESIAN;
    describeLayer(system);
    try (PreparedStatement insert = insertInto(Database.quoted(layer), columns.size() + 2)) {
      table.forEach(feature -> addFeature(insert, feature, system));
    }
    database.commit();
  }

  private int addSystem(Georeference.Crs system) throws IOException, SQLException {
    String[] code =
        system
            .code()
            .filter(it -> it.matches("\\w+:\\d{1,9}"))
            .orElse("NONE:" + WITHOUT_CODE)
            .split(":", -1);
    int id = Integer.parseInt(code[1]);
    if (id == WITHOUT_CODE && system.wellKnownText().isEmpty()) {
      throw table.nameless();
    }
    addRow(
        "gpkg_spatial_ref_sys",
        system.code().orElse("Unnamed"),
        id,
        code[0],
        id,
        system.wellKnownText().orElse("undefined"),
        null);
    return id;
  }

  private void describeLayer(int system) throws SQLException {
    String type = table.hasPoints() ? (table.hasPolygons() ? "GEOMETRY" : "POINT") : "MULTIPOLYGON";
    Optional<Bounds> box = table.bounds();
    addRow(
        "gpkg_contents",
        layer,
        "features",
        layer,
        table.notes(names).text().orElse(""),
        DATE,
        box.map(it -> it.min().x()).orElse(null),
        box.map(it -> it.min().y()).orElse(null),
        box.map(it -> it.max().x()).orElse(null),
        box.map(it -> it.max().y()).orElse(null),
        system);
    addRow("gpkg_geometry_columns", layer, GEOMETRY, type, system, table.hasHeights() ? 1 : 0, 0);
    List<String> definitions =
        new ArrayList<>(
            List.of(key + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL", GEOMETRY + " " + type));
    columns.forEach(
        it -> definitions.add(Database.quoted(names.get(it.name())) + " " + typeOf(it)));
    execute("CREATE TABLE " + Database.quoted(layer) + " (" + String.join(", ", definitions) + ")");
  }

  private static String typeOf(Column column) {
    return switch (column.type()) {
      case WHOLE -> "INTEGER";
      case REAL -> "REAL";
      case BOOL -> "BOOLEAN";
      case TEXT -> "TEXT";
    };
  }

  private void addFeature(PreparedStatement insert, Feature feature, int system)
      throws IOException {
    try {
      insert.setObject(1, null);
      insert.setObject(
          2,
          feature.positions().isEmpty()
              ? null
              : GeometryBlobWriter.of(feature, system, table.hasHeights()));
      int place = 3;
      for (Column column : columns) {
        insert.setObject(place++, cellOf(feature.properties().get(column.name()), column));
      }
      insert.executeUpdate();
    } catch (SQLException failure) {
      throw table.refusal("the GeoPackage cannot be written: " + Database.reasonOf(failure));
    }
  }

  /** Null stands for no value, on both sides. */
  private static Object cellOf(Value value, Column column) {
    if (column.isNumber() && value instanceof FloatValue number) {
      return number.value();
    }
    if (column.type() == Column.Type.BOOL && value instanceof BoolValue truth) {
      return truth.value();
    }
    return value == null ? null : Column.textOf(value);
  }

  private void addRow(String tableName, Object... values) throws SQLException {
    try (PreparedStatement insert = insertInto(tableName, values.length)) {
      for (int index = 0; index < values.length; index++) {
        insert.setObject(index + 1, values[index]);
      }
      insert.executeUpdate();
    }
  }

  private PreparedStatement insertInto(String tableName, int count) throws SQLException {
    return database.prepareStatement(
        "INSERT OR REPLACE INTO " + tableName + " VALUES (?" + ", ?".repeat(count - 1) + ")");
  }

  private void execute(String sql) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(sql);
    }
  }
}
