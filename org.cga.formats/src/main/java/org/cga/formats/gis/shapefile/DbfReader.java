package org.cga.formats.gis.shapefile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.CodePages;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.LayerNotes;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/** Reads the rows of a dBASE table. A blank field is no property. */
final class DbfReader implements Closeable {
  static final int HEADER_BYTES = 32;
  static final int FIELD_BYTES = 32;
  static final int END_OF_FIELDS = 0x0d;
  private static final int NAME_BYTES = 11;

  /** For each code page, the values of the header's language byte that stand for it. */
  private static final Map<String, List<Integer>> LANGUAGES =
      Map.ofEntries(
          Map.entry("437", List.of(1, 9, 11, 13, 15, 17, 21, 24, 25, 27)),
          Map.entry("850", List.of(2, 10, 14, 16, 18, 20, 22, 26, 29, 37, 55)),
          Map.entry("1252", List.of(3, 87, 88, 89)),
          Map.entry("x-MacRoman", List.of(4)),
          Map.entry("865", List.of(8, 23, 102)),
          Map.entry("932", List.of(19, 123)),
          Map.entry("863", List.of(28, 108)),
          Map.entry("852", List.of(31, 34, 35, 64, 100, 135)),
          Map.entry("860", List.of(36)),
          Map.entry("866", List.of(38, 101)),
          Map.entry("936", List.of(77, 122)),
          Map.entry("949", List.of(78, 121)),
          Map.entry("950", List.of(79, 120)),
          Map.entry("874", List.of(80, 124)),
          Map.entry("861", List.of(103)),
          Map.entry("737", List.of(106, 134)),
          Map.entry("857", List.of(107, 136)),
          Map.entry("1255", List.of(125)),
          Map.entry("1256", List.of(126)),
          Map.entry("x-MacCyrillic", List.of(150)),
          Map.entry("x-MacCentralEurope", List.of(151)),
          Map.entry("1250", List.of(200)),
          Map.entry("1251", List.of(201)),
          Map.entry("1254", List.of(202)),
          Map.entry("1253", List.of(203)),
          Map.entry("1257", List.of(204)));

  private record Field(String name, char type, int start, int length) {}

  private final Resource file;
  private final InputStream stream;
  private final Consumer<String> warnings;
  private final List<Field> fields = new ArrayList<>();
  private final LayerNotes notes;
  private CharsetDecoder decoder;
  private int rowCount;
  private int rowBytes;
  private int rowsRead;

  /** Without a charset, the header names one, or else the text is UTF-8. */
  DbfReader(Resource file, Optional<Charset> charset, LayerNotes notes, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    this.notes = notes;
    this.warnings = warnings;
    stream = file.open();
    try {
      readHeader(charset);
    } catch (IOException failure) {
      stream.close();
      throw failure;
    }
  }

  /** What a .cpg file names. GDAL also writes a language byte there, as in LDID/87. */
  static Optional<Charset> codePage(String name) {
    return name.matches("LDID/\\d{1,3}")
        ? ofLanguage(Integer.parseInt(name.substring("LDID/".length())))
        : CodePages.named(name);
  }

  private static Optional<Charset> ofLanguage(int language) {
    return LANGUAGES.entrySet().stream()
        .filter(page -> page.getValue().contains(language))
        .findFirst()
        .flatMap(page -> CodePages.named(page.getKey()));
  }

  private void readHeader(Optional<Charset> charset) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(read(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
    rowCount = header.getInt(4);
    rowBytes = Short.toUnsignedInt(header.getShort(10));
    int language = Byte.toUnsignedInt(header.get(29));
    decoder = charset.or(() -> ofLanguage(language)).orElse(StandardCharsets.UTF_8).newDecoder();
    byte[] described = read(Math.max(0, Short.toUnsignedInt(header.getShort(8)) - HEADER_BYTES));
    int start = 1;
    for (int at = 0;
        at + FIELD_BYTES <= described.length && described[at] != END_OF_FIELDS;
        at += FIELD_BYTES) {
      int length = Byte.toUnsignedInt(described[at + 16]);
      String name = notes.propertyOf(text(described, at, NAME_BYTES));
      if (fields.stream().anyMatch(field -> field.name.equals(name))) {
        warnings.accept("of the columns that are called '" + name + "', only the first is read");
      } else {
        fields.add(new Field(name, (char) described[at + NAME_BYTES], start, length));
      }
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
    if (row[0] == '*') {
      return Optional.empty();
    }
    Map<String, Value> properties = new LinkedHashMap<>();
    for (Field field : fields) {
      valueOf(field, row).ifPresent(value -> properties.put(field.name, value));
    }
    return Optional.of(properties);
  }

  private Optional<Value> valueOf(Field field, byte[] row) throws FormatException {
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

  /** Text ends at a zero byte, and is padded with blanks. A full field may end within a letter. */
  private String text(byte[] bytes, int start, int most) throws FormatException {
    int length = 0;
    while (length < most && bytes[start + length] != 0) {
      length++;
    }
    ByteBuffer stored = ByteBuffer.wrap(bytes, start, length);
    CharBuffer text = CharBuffer.allocate(length);
    if (decoder.reset().decode(stored, text, false).isError()
        || (stored.hasRemaining() && !mayBeCut(length, most, text))) {
      throw new FormatException(
          file,
          (rowsRead == 0 ? "its header" : "row " + rowsRead)
              + " has text that is not "
              + decoder.charset()
              + "; name its encoding with --encoding, such as windows-1252");
    }
    return text.flip().toString().strip();
  }

  /** Other letters beyond ASCII show that the encoding is right. */
  private static boolean mayBeCut(int length, int most, CharBuffer decoded) {
    return length >= most - 1
        && decoded.duplicate().flip().chars().anyMatch(it -> it > Byte.MAX_VALUE);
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
