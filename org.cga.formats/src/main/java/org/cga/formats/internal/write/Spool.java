package org.cga.formats.internal.write;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/** Bytes to be copied into a file later. Beyond a few megabytes they wait on disk. */
public final class Spool extends OutputStream {
  private static final int MOST_IN_MEMORY = 4 << 20;

  private byte[] recent = new byte[1024];
  private int recentCount;
  private long size;

  /** Null as long as everything fits into memory. */
  private FileChannel disk;

  @Override
  public void write(int single) throws IOException {
    write(new byte[] {(byte) single}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int start, int length) throws IOException {
    size += length;
    if (length > MOST_IN_MEMORY - recentCount) {
      OutputStream file = Channels.newOutputStream(disk());
      file.write(recent, 0, recentCount);
      file.write(bytes, start, length);
      recentCount = 0;
      return;
    }
    if (recentCount + length > recent.length) {
      recent = Arrays.copyOf(recent, Math.min(MOST_IN_MEMORY, 2 * (recentCount + length)));
    }
    System.arraycopy(bytes, start, recent, recentCount, length);
    recentCount += length;
  }

  private FileChannel disk() throws IOException {
    if (disk == null) {
      disk =
          FileChannel.open(
              Files.createTempFile("cga-", ".spool"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return disk;
  }

  public long size() {
    return size;
  }

  /** All that was written. The stream needs no closing, and nothing more may be written. */
  public InputStream read() throws IOException {
    InputStream inMemory = new ByteArrayInputStream(recent, 0, recentCount);
    if (disk == null) {
      return inMemory;
    }
    InputStream onDisk = new BufferedInputStream(Channels.newInputStream(disk.position(0)));
    return new SequenceInputStream(onDisk, inMemory);
  }

  public void copyTo(OutputStream target) throws IOException {
    read().transferTo(target);
  }

  @Override
  public void close() throws IOException {
    if (disk != null) {
      disk.close();
    }
  }
}
