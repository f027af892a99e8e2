package org.cga.formats.gis.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.LongSupplier;

/** The encodings of whole numbers. Each is decoded as it is asked for, so no count takes memory. */
final class Integers {
  private Integers() {}

  static long unzigzag(long value) {
    return (value >>> 1) ^ -(value & 1);
  }

  private static long varint(ByteBuffer bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte part = bytes.get();
      value |= (long) (part & 127) << shift;
      if (part >= 0) {
        return value;
      }
    }
  }

  /** Takes the next bytes off a buffer. */
  static ByteBuffer take(ByteBuffer bytes, long count) {
    ByteBuffer part = bytes.slice(bytes.position(), Math.toIntExact(count));
    bytes.position(bytes.position() + part.remaining());
    return part.order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The number at an index of those that are packed with so many bits each, the lowest first. */
  static long unpack(ByteBuffer bytes, long index, int width) {
    long value = 0;
    for (int done = 0; done < width; ) {
      long bit = index * width + done;
      int offset = (int) (bit & 7);
      int count = Math.min(8 - offset, width - done);
      value |=
          (long) (((bytes.get((int) (bit >> 3)) & 255) >> offset) & ((1 << count) - 1)) << done;
      done += count;
    }
    return value;
  }

  /** Parquet's RLE: runs of one value, and runs of packed values. */
  static final class Runs implements LongSupplier {
    private final ByteBuffer bytes;
    private final int width;
    private ByteBuffer run;
    private boolean isPacked;
    private long length;
    private long index;

    Runs(ByteBuffer bytes, int width) {
      this.bytes = bytes;
      this.width = Objects.checkIndex(width, Integer.SIZE + 1);
    }

    @Override
    public long getAsLong() {
      while (index >= length) {
        long head = varint(bytes);
        long count = Math.toIntExact(head >>> 1);
        isPacked = (head & 1) == 1;
        length = isPacked ? count * 8 : count;
        // Some writers leave out the padding of the last run.
        run = take(bytes, isPacked ? Math.min(count * width, bytes.remaining()) : (width + 7) / 8);
        index = 0;
      }
      long position = index++;
      return unpack(run, isPacked ? position : 0, width);
    }
  }

  /** DELTA_BINARY_PACKED. It moves the buffer on, to its own end once all numbers are read. */
  static final class Deltas implements LongSupplier {
    private final ByteBuffer bytes;
    private final int miniblocks;
    private final int perMiniblock;
    private final int count;
    private ByteBuffer widths = ByteBuffer.allocate(0);
    private ByteBuffer packed;
    private long value;
    private long least;
    private int width;
    private int read;

    Deltas(ByteBuffer bytes) {
      this.bytes = bytes;
      int perBlock = Math.toIntExact(varint(bytes));
      miniblocks = Math.toIntExact(varint(bytes));
      perMiniblock = perBlock / miniblocks;
      count = Math.toIntExact(varint(bytes));
      value = unzigzag(varint(bytes));
    }

    /** The numbers at the head of a buffer, which is left behind them. */
    static Deltas takenFrom(ByteBuffer bytes) {
      Deltas numbers = new Deltas(bytes.duplicate());
      Deltas skipped = new Deltas(bytes);
      Objects.checkIndex(skipped.perMiniblock - 1, Integer.MAX_VALUE);
      for (long left = skipped.count - 1L; left > 0; left -= skipped.perMiniblock) {
        skipped.nextMiniblock();
      }
      return numbers;
    }

    private void nextMiniblock() {
      if (!widths.hasRemaining()) {
        least = unzigzag(varint(bytes));
        widths = take(bytes, miniblocks);
      }
      width = Objects.checkIndex(widths.get(), Long.SIZE + 1);
      packed = take(bytes, (long) perMiniblock * width / 8);
    }

    @Override
    public long getAsLong() {
      if (Objects.checkIndex(read++, count) > 0) {
        int index = (read - 2) % perMiniblock;
        if (index == 0) {
          nextMiniblock();
        }
        value += least + unpack(packed, index, width);
      }
      return value;
    }
  }
}
