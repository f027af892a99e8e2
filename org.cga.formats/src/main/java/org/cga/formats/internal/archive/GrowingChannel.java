package org.cga.formats.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/**
 * A channel that writes into memory. The archive library's own copies all its content for each
 * write at the end, and LZMA writes byte by byte.
 */
final class GrowingChannel implements SeekableByteChannel {
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private byte[] content = new byte[0];
  private int size;
  private int position;

  void copyTo(OutputStream target) throws IOException {
    target.write(content, 0, size);
  }

  @Override
  public int write(ByteBuffer bytes) {
    int count = bytes.remaining();
    int end = Math.addExact(position, count);
    if (end > content.length) {
      content = Arrays.copyOf(content, Math.max(end, (int) Math.min(2L * size, LARGEST_ARRAY)));
    }
    bytes.get(content, position, count);
    position = end;
    size = Math.max(size, end);
    return count;
  }

  @Override
  public int read(ByteBuffer bytes) {
    throw new NonReadableChannelException();
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = Math.toIntExact(newPosition);
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public SeekableByteChannel truncate(long newSize) {
    throw new UnsupportedOperationException("An archive only grows");
  }

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public void close() {
    // It holds nothing but memory.
  }
}
