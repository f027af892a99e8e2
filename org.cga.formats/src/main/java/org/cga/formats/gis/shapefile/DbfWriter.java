package org.cga.formats.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.formats.gis.Column;
import org.cga.formats.gis.ColumnNames;
import org.cga.formats.gis.FeatureTable;
import org.cga.formats.gis.ShortNames;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Writes a dBASE table in UTF-8. */
final class DbfWriter {
  static final String WAY_OUT = "; write GeoJSON or GeoPackage";

  private static final int DBASE_3 = 3;
  private static final int END_OF_FILE = 0x1a;
  private static final int LONGEST_TEXT = 254;
  private static final int MOST_COLUMNS = 255;
  private static final int INTEGER_WIDTH = 18;
  private static final int REAL_WIDTH = 24;
  private static final int REAL_DECIMALS = 15;

  private final List<Column> columns;
  private final Map<String, String> names;
  private final int rowCount;
  private OutputStream table;

  /** Refuses features that the format cannot hold whole. */
  DbfWriter(FeatureTable features, Consumer<String> warnings) throws FormatException {
    columns = features.columns();
    rowCount = features.size();
    if (columns.size() > MOST_COLUMNS) {
      throw features.refusal(
          "a Shapefile has at most "
              + MOST_COLUMNS
              + " columns, but "
              + columns.size()
              + " are needed"
              + WAY_OUT);
    }
    for (Column column : columns) {
      if (column.textBytes() > LONGEST_TEXT && !column.isCopied()) {
        throw features.refusal(
            "'"
                + column.name()
                + "' of '"
                + column.longestOn()
                + "' has "
                + column.textBytes()
                + " bytes, but a Shapefile's texts have at most "
                + LONGEST_TEXT
                + WAY_OUT);
      }
    }
    if ((long) rowBytes() * rowCount > Integer.MAX_VALUE) {
      throw features.refusal(ShpWriter.TOO_LARGE);
    }
    names = ColumnNames.of(columns, ShortNames::of, ShortNames.LONGEST, Set.of());
    List<String> changes =
        names.entrySet().stream()
            .filter(it -> !it.getKey().equals(it.getValue()))
            .map(it -> "'" + it.getKey() + "' is " + it.getValue())
            .toList();
    if (!changes.isEmpty()) {
      warnings.accept(
          "column names are limited to ten plain letters, so " + String.join(", ", changes));
    }
  }

  /** The name of each column, by its property. */
  Map<String, String> names() {
    return names;
  }

  private static int widthOf(Column column) {
    return switch (column.type()) {
      case WHOLE -> INTEGER_WIDTH;
      case REAL -> REAL_WIDTH;
      case BOOL -> 1;
      case TEXT -> Math.max(1, Math.min(LONGEST_TEXT, column.textBytes()));
    };
  }

  private int rowBytes() {
    return 1 + columns.stream().mapToInt(DbfWriter::widthOf).sum();
  }

  void begin(OutputStream stream) throws IOException {
    table = stream;
    ByteBuffer header =
        ByteBuffer.allocate(DbfReader.HEADER_BYTES + DbfReader.FIELD_BYTES * columns.size() + 1)
            .order(ByteOrder.LITTLE_ENDIAN);
    // The date is 1 January 2000 for every file, so that the same input gives the same bytes.
    header
        .put(new byte[] {DBASE_3, 100, 1, 1})
        .putInt(rowCount)
        .putShort((short) header.capacity())
        .putShort((short) rowBytes());
    int at = DbfReader.HEADER_BYTES;
    for (Column column : columns) {
      header.put(at, names.get(column.name()).getBytes(StandardCharsets.US_ASCII));
      header.put(
          at + 11,
          (byte) (column.isNumber() ? 'N' : column.type() == Column.Type.BOOL ? 'L' : 'C'));
      header.put(at + 16, (byte) widthOf(column));
      header.put(at + 17, (byte) (column.type() == Column.Type.REAL ? REAL_DECIMALS : 0));
      at += DbfReader.FIELD_BYTES;
    }
    table.write(header.put(at, (byte) DbfReader.END_OF_FIELDS).array());
  }

  /** A list that is too long stays blank, and is then in its copy alone. */
  void write(Map<String, Value> row) throws IOException {
    table.write(' ');
    for (Column column : columns) {
      byte[] field = new byte[widthOf(column)];
      Arrays.fill(field, (byte) ' ');
      byte[] text = textOf(row.get(column.name()), column).getBytes(StandardCharsets.UTF_8);
      if (text.length <= field.length) {
        System.arraycopy(
            text, 0, field, column.isNumber() ? field.length - text.length : 0, text.length);
      }
      table.write(field);
    }
  }

  /** The value is null where a feature has none. */
  private static String textOf(Value value, Column column) {
    if (column.type() == Column.Type.BOOL) {
      return value instanceof BoolValue truth ? (truth.value() ? "T" : "F") : "?";
    }
    if (column.isNumber() && value instanceof FloatValue number) {
      String plain = BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
      return plain.length() <= widthOf(column) ? plain : Double.toString(number.value());
    }
    return value == null ? "" : Column.textOf(value);
  }

  void end() throws IOException {
    table.write(END_OF_FILE);
  }
}
