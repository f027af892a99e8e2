package org.cga.formats.internal.gis.shapefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.CodePages;
import org.cga.formats.internal.gis.Feature;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** Reads the rows of a dBASE table. A blank field is no property. */
final class DbfReader implements Closeable {
  static final int HEADER_BYTES = 32;
  static final int FIELD_BYTES = 32;
  static final int END_OF_FIELDS = 0x0d;
  private static final int NAME_BYTES = 11;

  /**
   * The code pages that the header's language byte stands for. Those for western Europe are left
   * out: writers set them by default, even for UTF-8.
   */
  private static final Map<Integer, String> LANGUAGES =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x13, "932"),
          Map.entry(0x26, "866"),
          Map.entry(0x4d, "936"),
          Map.entry(0x4e, "949"),
          Map.entry(0x4f, "950"),
          Map.entry(0x50, "874"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0x66, "865"),
          Map.entry(0x78, "950"),
          Map.entry(0x79, "949"),
          Map.entry(0x7a, "936"),
          Map.entry(0x7b, "932"),
          Map.entry(0x7c, "874"),
          Map.entry(0x7d, "1255"),
          Map.entry(0x7e, "1256"),
          Map.entry(0xc8, "1250"),
          Map.entry(0xc9, "1251"),
          Map.entry(0xca, "1254"),
          Map.entry(0xcb, "1253"),
          Map.entry(0xcc, "1257"));

  private static final Set<Integer> WESTERN = Set.of(0x03, 0x57, 0x58, 0x59);

  private record Field(String name, char type, int start, int length) {}

  private final Resource file;
  private final InputStream stream;
  private final Consumer<String> warnings;
  private final List<Field> fields = new ArrayList<>();
  private Optional<Charset> charset;
  private boolean isWestern;
  private int rowCount;
  private int rowBytes;
  private int rowsRead;

  DbfReader(Resource file, Optional<Charset> charset, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.charset = charset;
    this.warnings = warnings;
    stream = file.open();
    try {
      readHeader();
    } catch (IOException failure) {
      stream.close();
      throw failure;
    }
  }

  private void readHeader() throws IOException {
    ByteBuffer header = ByteBuffer.wrap(read(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    rowCount = header.getInt(4);
    rowBytes = Short.toUnsignedInt(header.getShort(10));
    int language = Byte.toUnsignedInt(header.get(29));
    charset =
        charset.or(() -> Optional.ofNullable(LANGUAGES.get(language)).flatMap(CodePages::named));
    isWestern = WESTERN.contains(language);
    byte[] described = read(Math.max(0, Short.toUnsignedInt(header.getShort(8)) - HEADER_BYTES));
    int start = 1;
    for (int at = 0;
        at + FIELD_BYTES <= described.length && described[at] != END_OF_FIELDS;
        at += FIELD_BYTES) {
      int length = Byte.toUnsignedInt(described[at + 16]);
      fields.add(
          new Field(
              text(described, at, NAME_BYTES), (char) described[at + NAME_BYTES], start, length));
      start += length;
    }
    if (start > rowBytes || rowCount < 0) {
      throw new FormatException(file, "this is no dBASE table: its header does not add up");
    }
  }

  int rowCount() {
    return rowCount;
  }

  /** Empty for a row that is marked as deleted. */
  Optional<Map<String, Value>> nextRow() throws IOException {
    rowsRead++;
    byte[] row = read(rowBytes);
    Map<String, Value> properties = new LinkedHashMap<>();
    for (Field field : fields) {
      valueOf(field, row).ifPresent(value -> properties.put(field.name, value));
    }
    return row[0] == '*' ? Optional.empty() : Optional.of(properties);
  }

  private Optional<Value> valueOf(Field field, byte[] row) {
    if ("CNFLD".indexOf(field.type) < 0) {
      warnings.accept(
          "the column '"
              + field.name
              + "' is left out, since its type "
              + field.type
              + " is not supported");
      return Optional.empty();
    }
    String text = text(row, field.start, field.length);
    if (text.isEmpty()
        || (field.type != 'C' && text.matches("[*?]+"))
        || (field.type == 'D' && text.matches("0+"))) {
      return Optional.empty();
    }
    return Optional.of(
        switch (field.type) {
          case 'N', 'F' -> Feature.number(text.replace(',', '.')).orElse(Value.of(text));
          case 'L' -> Value.of(text.matches("[TtYy]"));
          case 'D' -> Value.of(text.replaceFirst("(\\d{4})(\\d\\d)(\\d\\d)", "$1-$2-$3"));
          default -> Value.of(text);
        });
  }

  /** Text ends at a zero byte, and is padded with blanks. */
  private String text(byte[] bytes, int start, int most) {
    int length = 0;
    while (length < most && bytes[start + length] != 0) {
      length++;
    }
    String text = new String(bytes, start, length, charset.orElse(StandardCharsets.UTF_8));
    if (charset.isEmpty() && text.indexOf('\uFFFD') >= 0) {
      if (!isWestern) {
        warnings.accept(CodePages.FALLBACK_WARNING);
      }
      text = new String(bytes, start, length, CodePages.FALLBACK);
    }
    return text.strip();
  }

  private byte[] read(int length) throws IOException {
    byte[] bytes = stream.readNBytes(length);
    if (bytes.length < length) {
      throw new FormatException(
          file,
          "the file is cut short " + (rowsRead == 0 ? "in its header" : "at row " + rowsRead));
    }
    return bytes;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
