package org.cga.formats.internal.fbx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.extension.FormatException;

/** Writes FBX records. Each starts with the position of its end in the file. */
final class RecordOutput {
  /** The length of a record with no name, which closes a list of children. */
  static final int END_MARK_BYTES = 13;

  private static final long MOST_BYTES = 0xffffffffL;

  private final OutputStream target;
  private long position;

  /** An output whose first byte will stand at a position of the file. */
  RecordOutput(OutputStream target, long position) {
    this.target = target;
    this.position = position;
  }

  long position() {
    return position;
  }

  void write(FbxNode node) throws IOException {
    start(node, childrenSize(node));
    for (FbxNode child : node.children()) {
      write(child);
    }
    if (hasList(node)) {
      endList();
    }
  }

  /** Writes a record up to its children, which with their end mark will take so many bytes. */
  void start(FbxNode node, long childrenSize) throws IOException {
    long end = position + ownSize(node) + childrenSize;
    if (end > MOST_BYTES) {
      throw new FormatException("an FBX file cannot hold more than 4 GB");
    }
    ByteBuffer data = ByteBuffer.allocate(Math.toIntExact(ownSize(node)));
    data.order(ByteOrder.LITTLE_ENDIAN).putInt((int) end).putInt(node.values().size());
    data.putInt((int) valuesSize(node)).put((byte) node.name().length());
    data.put(node.name().getBytes(StandardCharsets.US_ASCII));
    node.values().forEach(value -> put(data, value));
    raw(data.array());
  }

  void endList() throws IOException {
    raw(new byte[END_MARK_BYTES]);
  }

  void raw(byte[] bytes) throws IOException {
    target.write(bytes);
    position += bytes.length;
  }

  void rawWhole(int number) throws IOException {
    raw(ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN).putInt(number).array());
  }

  void copy(Spool spool) throws IOException {
    spool.copyTo(target);
    position += spool.size();
  }

  static long size(FbxNode node) {
    return ownSize(node) + childrenSize(node);
  }

  private static boolean hasList(FbxNode node) {
    return !node.children().isEmpty() || node.values().isEmpty();
  }

  private static long ownSize(FbxNode node) {
    return END_MARK_BYTES + node.name().length() + valuesSize(node);
  }

  private static long childrenSize(FbxNode node) {
    return hasList(node)
        ? node.children().stream().mapToLong(RecordOutput::size).sum() + END_MARK_BYTES
        : 0;
  }

  private static long valuesSize(FbxNode node) {
    return node.values().stream().mapToLong(value -> 1 + contentSize(value)).sum();
  }

  private static long contentSize(FbxValue value) {
    if (value instanceof FbxValue.Whole whole) {
      return whole.wide() ? Long.BYTES : Integer.BYTES;
    }
    if (value instanceof FbxValue.Numbers array) {
      long each = array.areIndices() ? Integer.BYTES : Double.BYTES;
      return 3 * Integer.BYTES + each * array.values().length;
    }
    return value instanceof FbxValue.Real ? Double.BYTES : Integer.BYTES + bytesOf(value).length;
  }

  private static byte[] bytesOf(FbxValue textOrBytes) {
    return textOrBytes instanceof FbxValue.Text text
        ? text.value().getBytes(StandardCharsets.UTF_8)
        : ((FbxValue.Bytes) textOrBytes).content();
  }

  private static void put(ByteBuffer data, FbxValue value) {
    if (value instanceof FbxValue.Whole whole && whole.wide()) {
      data.put((byte) 'L').putLong(whole.value());
    } else if (value instanceof FbxValue.Whole whole) {
      data.put((byte) 'I').putInt((int) whole.value());
    } else if (value instanceof FbxValue.Real real) {
      data.put((byte) 'D').putDouble(real.value());
    } else if (value instanceof FbxValue.Numbers array) {
      putArray(data, array);
    } else {
      byte[] bytes = bytesOf(value);
      data.put((byte) (value instanceof FbxValue.Text ? 'S' : 'R')).putInt(bytes.length).put(bytes);
    }
  }

  /** The count, a zero for "not compressed", the length in bytes and the numbers. */
  private static void putArray(ByteBuffer data, FbxValue.Numbers array) {
    data.put((byte) (array.areIndices() ? 'i' : 'd')).putInt(array.values().length).putInt(0);
    data.putInt((int) contentSize(array) - 3 * Integer.BYTES);
    for (double number : array.values()) {
      if (array.areIndices()) {
        data.putInt((int) number);
      } else {
        data.putDouble(number);
      }
    }
  }
}
