package org.cga.formats.gis.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;

/** Reads the entries of one column in one row group. It holds a page and the dictionary. */
final class ColumnChunk {
  private static final int DATA_PAGE = 0;
  private static final int DICTIONARY_PAGE = 2;
  private static final int DATA_PAGE_V2 = 3;
  private static final int BYTES_PER_DICTIONARY_ENTRY = 64;
  private static final List<String> CODECS =
      List.of("none", "Snappy", "gzip", "LZO", "Brotli", "Hadoop's LZ4", "Zstandard", "LZ4");

  private final Field column;
  private final InputStream pages;
  private final String codec;
  private final LongConsumer memory;
  private final List<ByteBuffer> dictionary = new ArrayList<>();
  private long left;
  private int leftInPage;
  private int pageBytes;
  private LongSupplier repetitions;
  private LongSupplier definitions;
  private Supplier<ByteBuffer> values;
  private long repetition;
  private long definition;

  /**
   * Stands at the first entry.
   *
   * @param memory is told of each change in the bytes held, before they are taken
   */
  ColumnChunk(Field column, Struct metadata, InputStream pages, LongConsumer memory)
      throws IOException {
    this.column = column;
    this.pages = pages;
    this.memory = memory;
    codec = CODECS.get(metadata.size(4));
    left = metadata.number(5, 0);
    advance();
  }

  /** Of the next entry; zero after the last. */
  long repetition() {
    return repetition;
  }

  long definition() {
    return definition;
  }

  /** Passes an entry. Its value is to be read by index, and is empty for a null. */
  Optional<ByteBuffer> next() throws IOException {
    Objects.checkIndex(definition, column.definition() + 1L);
    Optional<ByteBuffer> value =
        definition == column.definition() ? Optional.of(values.get()) : Optional.empty();
    advance();
    return value;
  }

  private void advance() throws IOException {
    if (left-- <= 0) {
      repetition = 0;
      definition = -1;
      return;
    }
    while (leftInPage == 0) {
      readPage();
    }
    leftInPage--;
    repetition = repetitions.getAsLong();
    definition = definitions.getAsLong();
  }

  private void readPage() throws IOException {
    Struct header = Struct.read(pages);
    int size = header.size(2);
    int needed = Math.max(size, header.size(3));
    memory.accept((long) needed - pageBytes);
    pageBytes = needed;
    byte[] stored = Struct.bytes(pages, header.size(3));
    if (header.has(4)) {
      CRC32 sum = new CRC32();
      sum.update(stored);
      if ((int) sum.getValue() != header.number(4, 0)) {
        throw new IllegalArgumentException("wrong checksum");
      }
    }
    switch (header.size(1)) {
      case DICTIONARY_PAGE -> {
        int count = (int) Objects.checkIndex(header.struct(7).size(1), size + 1L);
        memory.accept((long) count * BYTES_PER_DICTIONARY_ENTRY);
        pageBytes = 0;
        Stream.generate(Encodings.plain(column, unpacked(stored, 0, size)))
            .limit(count)
            .forEachOrdered(dictionary::add);
      }
      case DATA_PAGE -> startPage(header.struct(5), unpacked(stored, 0, size));
      case DATA_PAGE_V2 -> startPageOfVersion2(header.struct(8), stored, size);
      default -> throw new IllegalArgumentException("no kind of page");
    }
  }

  private void startPage(Struct page, ByteBuffer bytes) {
    leftInPage = page.size(1);
    repetitions = levelsAtHead(bytes, column.repetition(), page.size(4));
    definitions = levelsAtHead(bytes, column.definition(), page.size(3));
    values = Encodings.values(column, page.size(2), bytes, dictionary);
  }

  private void startPageOfVersion2(Struct page, byte[] stored, int size) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(stored).order(ByteOrder.LITTLE_ENDIAN);
    leftInPage = page.size(1);
    repetitions = levels(Integers.take(bytes, page.size(6)), column.repetition());
    definitions = levels(Integers.take(bytes, page.size(5)), column.definition());
    int start = bytes.position();
    boolean isCompressed = page.number(7, 1) == 1 && bytes.hasRemaining();
    ByteBuffer rest =
        isCompressed
            ? unpacked(stored, start, size - start)
            : Integers.take(bytes, bytes.remaining());
    values = Encodings.values(column, page.size(4), rest, dictionary);
  }

  private LongSupplier levelsAtHead(ByteBuffer bytes, int highest, int encoding) {
    if (highest > 0 && encoding != Encodings.RLE) {
      throw Encodings.unknown(column, encoding);
    }
    return levels(highest == 0 ? bytes : Integers.take(bytes, bytes.getInt()), highest);
  }

  private static LongSupplier levels(ByteBuffer bytes, int highest) {
    return highest == 0
        ? () -> 0
        : new Integers.Runs(bytes, Integer.SIZE - Integer.numberOfLeadingZeros(highest));
  }

  private ByteBuffer unpacked(byte[] stored, int start, int size) throws IOException {
    byte[] bytes =
        switch (codec) {
          case "none" -> Arrays.copyOfRange(stored, start, stored.length);
          case "Snappy" -> unpacked(new SnappyDecompressor(), stored, start, size);
          case "Zstandard" -> unpacked(new ZstdDecompressor(), stored, start, size);
          case "LZ4" -> unpacked(new Lz4Decompressor(), stored, start, size);
          case "gzip" -> {
            try (InputStream in =
                new GZIPInputStream(
                    new ByteArrayInputStream(stored, start, stored.length - start))) {
              yield Struct.bytes(in, size);
            }
          }
          default ->
              throw new Refusal(
                  "it is compressed with "
                      + codec
                      + ", which is not read; write it with Zstandard, Snappy, gzip or LZ4");
        };
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] unpacked(Decompressor codec, byte[] stored, int start, int size)
      throws EOFException {
    byte[] bytes = new byte[size];
    if (codec.decompress(stored, start, stored.length - start, bytes, 0, size) != size) {
      throw new EOFException();
    }
    return bytes;
  }
}
