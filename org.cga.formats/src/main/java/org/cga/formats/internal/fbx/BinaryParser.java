package org.cga.formats.internal.fbx;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.zip.InflaterInputStream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Reads the records of a binary FBX file. */
final class BinaryParser {
  static final String MAGIC = "Kaydara FBX Binary  \0\032\0";

  /** From this version on, offsets and counts have eight bytes. */
  private static final int FIRST_WIDE_VERSION = 7500;

  private final Resource file;
  private final ByteBuffer data;
  private final AssetMesh census;
  private boolean isWide;

  /** A first pass only adds up the lengths of the arrays. */
  private boolean isCounting;

  private long numberCount;

  BinaryParser(Resource file, byte[] content) {
    this.file = file;
    this.census = new AssetMesh(file);
    this.data = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
  }

  static boolean accepts(byte[] content) {
    byte[] magic = MAGIC.getBytes(StandardCharsets.US_ASCII);
    return content.length >= magic.length
        && Arrays.equals(content, 0, magic.length, magic, 0, magic.length);
  }

  FbxNode parse() throws FormatException {
    try {
      isWide = data.position(MAGIC.length()).getInt() >= FIRST_WIDE_VERSION;
      int start = data.position();
      isCounting = true;
      readChildren(FbxNode.named(""), data.limit(), 0);
      isCounting = false;
      data.position(start);
      FbxNode root = FbxNode.named("");
      readChildren(root, data.limit(), 0);
      return root;
    } catch (BufferUnderflowException end) {
      throw damage("the file ends too early");
    }
  }

  private void readChildren(FbxNode parent, long parentEnd, int depth) throws FormatException {
    if (depth > FbxNode.MOST_DEPTH) {
      throw damage("records are nested too deeply");
    }
    while (data.position() < parentEnd) {
      long end = readSize();
      long valueCount = readSize();
      readSize();
      String name = new String(readBytes(Byte.toUnsignedInt(data.get())), StandardCharsets.UTF_8);
      if (end == 0) {
        return;
      }
      long numbersBefore = numberCount;
      FbxNode node = isCounting ? FbxNode.named(name) : parent.add(name);
      for (long index = 0; index < valueCount; index++) {
        node.with(readValue());
      }
      FbxDecoder.expect(census, name, numberCount - numbersBefore);
      if (end < data.position() || end > parentEnd) {
        throw damage("the record '" + name + "' has a wrong length");
      }
      readChildren(node, end, depth + 1);
      data.position((int) end);
    }
  }

  private long readSize() {
    return isWide ? data.getLong() : Integer.toUnsignedLong(data.getInt());
  }

  private FbxValue readValue() throws FormatException {
    char type = (char) data.get();
    return switch (type) {
      case 'C', 'B' -> new FbxValue.Whole(data.get(), false);
      case 'Y' -> new FbxValue.Whole(data.getShort(), false);
      case 'I' -> new FbxValue.Whole(data.getInt(), false);
      case 'L' -> new FbxValue.Whole(data.getLong(), true);
      case 'F' -> new FbxValue.Real(data.getFloat());
      case 'D' -> new FbxValue.Real(data.getDouble());
      case 'S' -> new FbxValue.Text(new String(readBytes(data.getInt()), StandardCharsets.UTF_8));
      case 'R' -> new FbxValue.Bytes(readBytes(data.getInt()));
      case 'b', 'c' -> readArray(Byte.BYTES, ByteBuffer::get);
      case 'i' -> readArray(Integer.BYTES, ByteBuffer::getInt);
      case 'l' -> readArray(Long.BYTES, numbers -> (double) numbers.getLong());
      case 'f' -> readArray(Float.BYTES, ByteBuffer::getFloat);
      case 'd' -> readArray(Double.BYTES, ByteBuffer::getDouble);
      default -> throw damage("a value has no known type");
    };
  }

  private FbxValue readArray(int bytesEach, ToDoubleFunction<ByteBuffer> next)
      throws FormatException {
    long count = Integer.toUnsignedLong(data.getInt());
    boolean isCompressed = data.getInt() != 0;
    if (isCounting) {
      numberCount += count;
      FbxDecoder.checkNumbers(file, numberCount);
      skip(data.getInt());
      return new FbxValue.Numbers(new double[0], false);
    }
    byte[] stored = readBytes(data.getInt());
    byte[] plain = isCompressed ? inflate(stored, (int) count * bytesEach) : stored;
    if (plain.length < count * bytesEach) {
      throw damage("an array is shorter than it says");
    }
    ByteBuffer numbers = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    double[] values = new double[(int) count];
    for (int index = 0; index < values.length; index++) {
      values[index] = next.applyAsDouble(numbers);
    }
    return new FbxValue.Numbers(values, false);
  }

  private byte[] inflate(byte[] stored, int length) throws FormatException {
    try (InputStream plain = new InflaterInputStream(new ByteArrayInputStream(stored))) {
      return plain.readNBytes(length);
    } catch (IOException broken) {
      throw damage("a compressed array is damaged");
    }
  }

  private byte[] readBytes(int length) throws FormatException {
    skip(length);
    return Arrays.copyOfRange(data.array(), data.position() - length, data.position());
  }

  private void skip(int length) throws FormatException {
    if (length < 0 || length > data.remaining()) {
      throw damage("the file ends too early");
    }
    data.position(data.position() + length);
  }

  private FormatException damage(String problem) {
    return new FormatException(file, "at byte " + data.position() + ", " + problem);
  }
}
