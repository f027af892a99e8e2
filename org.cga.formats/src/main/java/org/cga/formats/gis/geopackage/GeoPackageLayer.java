package org.cga.formats.gis.geopackage;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.Layer;
import org.cga.formats.gis.LayerChoice;
import org.cga.formats.gis.LayerNotes;
import org.cga.formats.gis.Wkb;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.value.Value;

/** One table of features. */
final class GeoPackageLayer implements Layer {
  private static final String TABLES =
      """
      SELECT table_name, column_name, geometry_type_name, organization, organization_coordsys_id, definition
      FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) ORDER BY table_name
      """;

  /** The code of the system that the standard keeps for plain Cartesian coordinates. */
  private static final String CARTESIAN = "NONE:-1";

  private static final int HEADER_BYTES = 8;
  private static final List<Integer> ENVELOPE_BYTES = List.of(0, 32, 48, 48, 64);

  private record Table(String name, String column, String type, String code, String definition)
      implements LayerChoice.Candidate {
    @Override
    public Set<Content> contents() {
      return switch (type.toUpperCase(Locale.ROOT).replaceFirst("^MULTI", "")) {
        case "POINT" -> Set.of(Content.POINTS);
        case "LINESTRING", "CURVE", "COMPOUNDCURVE", "CIRCULARSTRING" -> Set.of(Content.LINES);
        case "POLYGON", "CURVEPOLYGON", "SURFACE" -> Set.of(Content.POLYGONS);
        default -> Set.of(Content.values());
      };
    }
  }

  private final Database database;
  private final Table table;
  private final LayerNotes notes;
  private final Consumer<String> warnings;

  private GeoPackageLayer(Database database, Table table, Consumer<String> warnings)
      throws IOException {
    this.database = database;
    this.table = table;
    this.warnings = warnings;
    notes = LayerNotes.parse(description()).orElse(LayerNotes.NONE);
  }

  static GeoPackageLayer in(Database database, LayerChoice choice, Consumer<String> warnings)
      throws IOException {
    return new GeoPackageLayer(
        database, choice.among(tablesOf(database), database.file(), warnings), warnings);
  }

  private String description() throws IOException {
    if (!database.has("gpkg_contents", "description")) {
      return "";
    }
    try (ResultSet rows = database.query("SELECT table_name, description FROM gpkg_contents")) {
      while (rows.next()) {
        if (text(rows, 1).equals(table.name)) {
          return text(rows, 2);
        }
      }
      return "";
    } catch (SQLException failure) {
      throw database.failure(failure);
    }
  }

  private static List<Table> tablesOf(Database database) throws IOException {
    List<Table> tables = new ArrayList<>();
    if (!database.has("gpkg_geometry_columns", "table_name")) {
      return tables;
    }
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
  public boolean isPlaceless() {
    return table.code.equalsIgnoreCase(CARTESIAN);
  }

  @Override
  public LayerNotes notes() {
    return notes;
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
            ? Optional.of(geometryOf(rows.getBytes(table.column)).withProperties(properties()))
            : Optional.empty();
      } catch (SQLException failure) {
        throw database.failure(failure);
      }
    }

    /** A header, then well-known binary. The blob is null for a feature without geometry. */
    private Feature geometryOf(byte[] blob) {
      if (blob == null) {
        return Feature.EMPTY;
      }
      boolean hasHeader = blob.length >= HEADER_BYTES && blob[0] == 'G' && blob[1] == 'P';
      int envelope = hasHeader ? (blob[3] >> 1) & 7 : ENVELOPE_BYTES.size();
      return envelope < ENVELOPE_BYTES.size()
          ? Wkb.feature(blob, HEADER_BYTES + ENVELOPE_BYTES.get(envelope), warnings)
          : Feature.damaged("has a damaged geometry");
    }

    /** The key comes last, so that an id among the other columns names the shape. */
    private Map<String, Value> properties() throws SQLException {
      ResultSetMetaData columns = rows.getMetaData();
      Map<String, Value> properties = new LinkedHashMap<>();
      for (int step = 1; step <= columns.getColumnCount(); step++) {
        int column = step % columns.getColumnCount() + 1;
        String name = columns.getColumnName(column);
        if (!name.equalsIgnoreCase(table.column) && !name.equals(GeoPackageEncoder.SPARE_KEY)) {
          valueAt(column, name, columns.getColumnType(column))
              .ifPresent(value -> properties.put(notes.propertyOf(name), value));
        }
      }
      return properties;
    }

    private Optional<Value> valueAt(int column, String name, int type) throws SQLException {
      return switch (type) {
        case Types.BLOB, Types.BINARY -> {
          warnings.accept("the column '" + name + "' is left out, since it holds binary data");
          yield Optional.empty();
        }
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
