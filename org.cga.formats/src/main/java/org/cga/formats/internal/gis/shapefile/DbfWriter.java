package org.cga.formats.internal.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.cga.formats.internal.report.ReportJson;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Writes a dBASE table in UTF-8. It is shown every row twice: to measure, and to write. */
final class DbfWriter {
  private static final int DBASE_3 = 3;
  private static final int END_OF_FILE = 0x1a;
  private static final int LONGEST_NAME = 10;
  private static final int LONGEST_TEXT = 254;
  private static final int MOST_COLUMNS = 255;
  private static final int INTEGER_WIDTH = 18;
  private static final int REAL_WIDTH = 24;
  private static final int REAL_DECIMALS = 15;

  /** The narrowest type that holds all values of one property. */
  private static final class Column {
    private boolean isNumber = true;
    private boolean isWhole = true;
    private boolean isBool = true;
    private int textBytes = 1;

    void admit(Value value) {
      isNumber &= value instanceof FloatValue;
      isWhole &=
          value instanceof FloatValue number
              && number.value() == Math.rint(number.value())
              && Math.abs(number.value()) < 1e16;
      isBool &= value instanceof BoolValue;
      textBytes = Math.max(textBytes, textOf(value).getBytes(StandardCharsets.UTF_8).length);
    }

    int width() {
      if (isNumber) {
        return isWhole ? INTEGER_WIDTH : REAL_WIDTH;
      }
      return isBool ? 1 : Math.min(LONGEST_TEXT, textBytes);
    }
  }

  private final Consumer<String> warnings;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private int rowCount;
  private OutputStream table;

  DbfWriter(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  void measure(Map<String, Value> row) {
    rowCount++;
    row.forEach(
        (key, value) -> {
          if (columns.containsKey(key) || columns.size() < MOST_COLUMNS) {
            columns.computeIfAbsent(key, unused -> new Column()).admit(value);
          } else {
            warnings.accept(
                "a Shapefile has at most "
                    + MOST_COLUMNS
                    + " columns, so the others are left out; GeoJSON holds all");
          }
        });
  }

  private int rowBytes() {
    return 1 + columns.values().stream().mapToInt(Column::width).sum();
  }

  long size() {
    return (long) rowBytes() * rowCount;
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
    Map<String, String> names = shortNames();
    int at = DbfReader.HEADER_BYTES;
    for (Map.Entry<String, Column> entry : columns.entrySet()) {
      Column column = entry.getValue();
      header.put(at, names.get(entry.getKey()).getBytes(StandardCharsets.US_ASCII));
      header.put(at + 11, (byte) (column.isNumber ? 'N' : column.isBool ? 'L' : 'C'));
      header.put(at + 16, (byte) column.width());
      header.put(at + 17, (byte) (column.isNumber && !column.isWhole ? REAL_DECIMALS : 0));
      at += DbfReader.FIELD_BYTES;
    }
    table.write(header.put(at, (byte) DbfReader.END_OF_FIELDS).array());
  }

  /** Names of ten letters at most, which differ in more than case. Those that fit stay. */
  private Map<String, String> shortNames() {
    Map<String, String> names = new HashMap<>();
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String key : columns.keySet()) {
      if (key.equals(shortened(key, LONGEST_NAME)) && taken.add(key)) {
        names.put(key, key);
      }
    }
    List<String> changes = new ArrayList<>();
    for (String key : columns.keySet().stream().filter(it -> !names.containsKey(it)).toList()) {
      String name = shortened(key, LONGEST_NAME);
      for (int number = 2; !taken.add(name); number++) {
        name = shortened(key, LONGEST_NAME - ("_" + number).length()) + "_" + number;
      }
      names.put(key, name);
      changes.add("'" + key + "' is " + name);
    }
    if (!changes.isEmpty()) {
      warnings.accept(
          "column names are limited to ten plain letters, so " + String.join(", ", changes));
    }
    return names;
  }

  private static String shortened(String key, int length) {
    String name = Names.identifier(key);
    return name.substring(0, Math.min(length, name.length()));
  }

  void write(Map<String, Value> row) throws IOException {
    table.write(' ');
    for (Map.Entry<String, Column> entry : columns.entrySet()) {
      Column column = entry.getValue();
      Value value = row.get(entry.getKey());
      byte[] field = new byte[column.width()];
      Arrays.fill(field, (byte) ' ');
      if (column.isNumber && value instanceof FloatValue number) {
        byte[] digits = digitsOf(number.value(), field.length).getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(digits, 0, field, field.length - digits.length, digits.length);
      } else if (column.isBool) {
        field[0] = (byte) (value instanceof BoolValue truth ? (truth.value() ? 'T' : 'F') : '?');
      } else if (value != null
          && StandardCharsets.UTF_8
              .newEncoder()
              .encode(CharBuffer.wrap(textOf(value)), ByteBuffer.wrap(field), true)
              .isOverflow()) {
        warnings.accept(
            "texts of '"
                + entry.getKey()
                + "' are cut to "
                + LONGEST_TEXT
                + " bytes; GeoJSON holds them whole");
      }
      table.write(field);
    }
  }

  private static String digitsOf(double number, int width) {
    String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    return plain.length() <= width ? plain : Double.toString(number);
  }

  /** An array is written as it is read again. */
  private static String textOf(Value value) {
    return value instanceof ArrayValue ? ReportJson.of(value).toString() : value.text();
  }

  void end() throws IOException {
    table.write(END_OF_FILE);
  }
}
