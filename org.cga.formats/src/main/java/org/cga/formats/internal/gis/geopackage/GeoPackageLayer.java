package org.cga.formats.internal.gis.geopackage;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.cga.formats.internal.gis.Feature;
import org.cga.formats.internal.gis.Layer;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.value.Value;

/** One table of features. */
final class GeoPackageLayer implements Layer {
  private static final String TABLES =
      """
      SELECT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, definition
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name
      """;

  private record Table(String name, String column, String type, String code, String definition) {
    boolean mayHave(Content content) {
      return !type.matches(
          content == Content.POLYGONS
              ? "(?i)(MULTI)?(POINT|LINESTRING|CURVE)"
              : "(?i)(MULTI|CURVE)?(POINT|POLYGON|SURFACE)");
    }
  }

  private final Database database;
  private final Table table;

  private GeoPackageLayer(Database database, Table table) {
    this.database = database;
    this.table = table;
  }

  /** The layer of this name; for an empty name, the first that may have the content. */
  static GeoPackageLayer in(
      Database database, String name, Content content, Consumer<String> warnings)
      throws IOException {
    List<Table> tables = tablesOf(database);
    List<Table> fitting =
        tables.stream()
            .filter(table -> name.isEmpty() ? table.mayHave(content) : table.name.equals(name))
            .toList();
    if (fitting.isEmpty()) {
      String missing =
          name.isEmpty() ? "it has no layer of " + content : "it has no layer '" + name + "'";
      throw new FormatException(
          database.file(),
          missing + (tables.isEmpty() ? "" : "; its layers are " + namesOf(tables)));
    }
    if (fitting.size() > 1) {
      warnings.accept(
          "of the layers "
              + namesOf(fitting)
              + " only the first is read; choose another with --layer");
    }
    return new GeoPackageLayer(database, fitting.get(0));
  }

  private static String namesOf(List<Table> tables) {
    return tables.stream().map(table -> "'" + table.name + "'").collect(Collectors.joining(", "));
  }

  private static List<Table> tablesOf(Database database) throws IOException {
    List<Table> tables = new ArrayList<>();
    try (ResultSet rows = database.query(TABLES)) {
      while (rows.next()) {
        tables.add(
            new Table(
                text(rows, 1),
                text(rows, 2),
                text(rows, 3),
                text(rows, 4) + ":" + text(rows, 5),
                text(rows, 6)));
      }
    } catch (SQLException failure) {
      throw database.failure(failure);
    }
    return tables;
  }

  private static String text(ResultSet row, int column) throws SQLException {
    return Objects.requireNonNullElse(row.getString(column), "");
  }

  @Override
  public Optional<CoordinateSystem> coordinateSystem() {
    Optional<CoordinateSystem> byCode =
        Optional.of(table.code)
            .filter(code -> code.matches("(?i)(EPSG|ESRI):[1-9]\\d*"))
            .map(CoordinateSystem::of);
    return byCode
        .filter(system -> system.problem().isEmpty())
        .or(
            () ->
                Optional.of(table.definition)
                    .filter(text -> text.contains("[") && !text.contains("Undefined"))
                    .map(CoordinateSystem::of))
        .or(() -> byCode);
  }

  @Override
  public Cursor features() throws IOException {
    try {
      return new Rows(database.query("SELECT * FROM " + Database.quoted(table.name)));
    } catch (SQLException failure) {
      throw database.failure(failure);
    }
  }

  @Override
  public void close() throws IOException {
    database.close();
  }

  private final class Rows implements Cursor {
    private final ResultSet rows;

    Rows(ResultSet rows) {
      this.rows = rows;
    }

    @Override
    public Optional<Feature> next() throws IOException {
      try {
        return rows.next()
            ? Optional.of(GeometryBlob.feature(rows.getBytes(table.column), properties()))
            : Optional.empty();
      } catch (SQLException failure) {
        throw database.failure(failure);
      }
    }

    /** The key comes last, so that an id among the other columns names the shape. */
    private Map<String, Value> properties() throws SQLException {
      ResultSetMetaData columns = rows.getMetaData();
      Map<String, Value> properties = new LinkedHashMap<>();
      for (int step = 1; step <= columns.getColumnCount(); step++) {
        int column = step % columns.getColumnCount() + 1;
        String name = columns.getColumnName(column);
        if (!name.equalsIgnoreCase(table.column)) {
          valueAt(column, columns.getColumnType(column))
              .ifPresent(value -> properties.put(name, value));
        }
      }
      return properties;
    }

    private Optional<Value> valueAt(int column, int type) throws SQLException {
      return switch (type) {
        case Types.BLOB, Types.BINARY -> Optional.empty();
        case Types.BOOLEAN -> unlessNull(Value.of(rows.getBoolean(column)));
        case Types.REAL, Types.FLOAT, Types.DOUBLE, Types.DECIMAL, Types.NUMERIC ->
            unlessNull(Value.of(rows.getDouble(column)));
        case Types.INTEGER, Types.BIGINT, Types.SMALLINT, Types.TINYINT ->
            Optional.ofNullable(rows.getString(column)).flatMap(Feature::number);
        default -> Optional.ofNullable(rows.getString(column)).map(Value::of);
      };
    }

    private Optional<Value> unlessNull(Value justRead) throws SQLException {
      return rows.wasNull() ? Optional.empty() : Optional.of(justRead);
    }

    @Override
    public void close() throws IOException {
      try {
        rows.close();
      } catch (SQLException failure) {
        throw database.failure(failure);
      }
    }
  }
}
