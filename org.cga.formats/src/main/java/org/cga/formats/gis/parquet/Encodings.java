package org.cga.formats.gis.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Decodes the values of a page. Each is given as the bytes that its plain encoding has. */
final class Encodings {
  private static final int PLAIN = 0;
  private static final int PLAIN_DICTIONARY = 2;
  static final int RLE = 3;
  private static final int DELTA_BINARY_PACKED = 5;
  private static final int DELTA_LENGTH_BYTE_ARRAY = 6;
  private static final int DELTA_BYTE_ARRAY = 7;
  private static final int RLE_DICTIONARY = 8;
  private static final int BYTE_STREAM_SPLIT = 9;

  private Encodings() {}

  static Supplier<ByteBuffer> values(
      Field column, int encoding, ByteBuffer bytes, List<ByteBuffer> dictionary) {
    return switch (encoding) {
      case PLAIN -> plain(column, bytes);
      case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
        LongSupplier indices = new Integers.Runs(bytes, bytes.hasRemaining() ? bytes.get() : 0);
        yield () -> dictionary.get((int) indices.getAsLong());
      }
      case RLE -> numbers(new Integers.Runs(Integers.take(bytes, bytes.getInt()), 1));
      case DELTA_BINARY_PACKED -> numbers(new Integers.Deltas(bytes));
      case DELTA_LENGTH_BYTE_ARRAY -> withLengths(bytes);
      case DELTA_BYTE_ARRAY -> withPrefixes(bytes);
      case BYTE_STREAM_SPLIT -> split(bytes, column.width());
      default -> throw unknown(column, encoding);
    };
  }

  static Refusal unknown(Field column, int encoding) {
    return new Refusal(
        "the column '%s' has Parquet's encoding %d, which is not read"
            .formatted(column.path(), encoding));
  }

  static Supplier<ByteBuffer> plain(Field column, ByteBuffer bytes) {
    if (column.type() == Field.Type.BOOLEAN) {
      ByteBuffer bits = bytes.slice();
      long[] index = {0};
      return numbers(() -> Integers.unpack(bits, index[0]++, 1));
    } else if (column.type() == Field.Type.BYTE_ARRAY) {
      return () -> Integers.take(bytes, bytes.getInt());
    }
    int width = column.width();
    return () -> Integers.take(bytes, width);
  }

  /** The lowest byte comes first, so they serve for any width. */
  private static Supplier<ByteBuffer> numbers(LongSupplier numbers) {
    return () -> allocate(Long.BYTES).putLong(0, numbers.getAsLong());
  }

  private static Supplier<ByteBuffer> withLengths(ByteBuffer bytes) {
    LongSupplier lengths = Integers.Deltas.takenFrom(bytes);
    return () -> Integers.take(bytes, lengths.getAsLong());
  }

  private static Supplier<ByteBuffer> withPrefixes(ByteBuffer bytes) {
    LongSupplier shared = Integers.Deltas.takenFrom(bytes);
    Supplier<ByteBuffer> suffixes = withLengths(bytes);
    ByteBuffer[] last = {allocate(0)};
    return () -> {
      ByteBuffer prefix = last[0].slice(0, (int) shared.getAsLong());
      ByteBuffer suffix = suffixes.get();
      last[0] = allocate(prefix.remaining() + suffix.remaining()).put(prefix).put(suffix).flip();
      return last[0];
    };
  }

  private static Supplier<ByteBuffer> split(ByteBuffer bytes, int width) {
    ByteBuffer streams = bytes.slice();
    int count = streams.remaining() / width;
    int[] next = {0};
    return () -> {
      int index = Objects.checkIndex(next[0]++, count);
      ByteBuffer value = allocate(width);
      for (int part = 0; part < width; part++) {
        value.put(part, streams.get(part * count + index));
      }
      return value;
    };
  }

  private static ByteBuffer allocate(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
