package org.cga.formats.internal.usd;

import io.airlift.compress.lz4.Lz4Decompressor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.usd.UsdLayer.Damage;

/** The ways in which USD's binary encoding packs bytes and whole numbers. */
final class CrateBytes {
  /** LZ4 cannot pack tighter. */
  private static final int GREATEST_RATIO = 256;

  private static final long MOST_VALUES = 8L * AssetMesh.MOST_CORNERS;

  private final ByteBuffer data;
  private long values;

  CrateBytes(ByteBuffer data) {
    this.data = data;
  }

  /** Reads a count, and refuses one that the file cannot hold before room is made for it. */
  int count() {
    return checked(data.getLong());
  }

  int checked(long count) {
    values += count;
    if (count < 0 || count > 4L * GREATEST_RATIO * data.limit() || values > MOST_VALUES) {
      throw new Damage("it holds more than " + MOST_VALUES + " values, or says so");
    }
    return (int) count;
  }

  /** A length, and that many bytes of LZ4. */
  ByteBuffer unpacked(long mostBytes) {
    int length = Math.toIntExact(data.getLong());
    if (length < 1 || length > data.remaining() || data.get() != 0) {
      throw new Damage("a packed block is damaged, or larger than 2 GB");
    }
    byte[] plain = new byte[Math.toIntExact(Math.min(mostBytes, (long) GREATEST_RATIO * length))];
    int size =
        new Lz4Decompressor()
            .decompress(
                data.array(),
                data.arrayOffset() + data.position(),
                length - 1,
                plain,
                0,
                plain.length);
    data.position(data.position() + length - 1);
    return ByteBuffer.wrap(plain, 0, size).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Each is the last plus a step: the commonest, or one of 1, 2 or 4 bytes, as two bits say. */
  int[] integers(int count) {
    int codeBytes = (count + 3) / 4;
    ByteBuffer steps = unpacked(4L + codeBytes + 4L * count);
    int commonest = steps.getInt();
    steps.position(4 + codeBytes);
    int[] integers = new int[count];
    int last = 0;
    for (int index = 0; index < count; index++) {
      last +=
          switch ((steps.get(4 + index / 4) >> (index % 4 * 2)) & 3) {
            case 0 -> commonest;
            case 1 -> steps.get();
            case 2 -> steps.getShort();
            default -> steps.getInt();
          };
      integers[index] = last;
    }
    return integers;
  }
}
