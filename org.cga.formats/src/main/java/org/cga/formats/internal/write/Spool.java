package org.cga.formats.internal.write;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.CountingOutputStream;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.cga.runtime.encode.Spooling;
import org.cga.runtime.resource.IoProblems;

/**
 * Bytes to be copied into a file later. Beyond what the export allows in memory, they wait on disk.
 */
public final class Spool extends CountingOutputStream {
  private final Path folder;
  private final DeferredFileOutputStream store;
  private InputStream reading = InputStream.nullInputStream();
  private boolean onDisk;

  public Spool(Spooling policy) {
    super(OutputStream.nullOutputStream());
    this.folder = policy.folder();
    store =
        DeferredFileOutputStream.builder()
            .setThreshold(policy.bytesInMemory())
            .setDirectory(folder)
            .setPrefix("cga-")
            .setSuffix(".spool")
            .get();
    out = new BufferedOutputStream(store);
  }

  @Override
  protected void afterWrite(int count) {
    if (!onDisk && store.getPath() != null) {
      onDisk = true;
      // An interrupted command closes nothing.
      store.getFile().deleteOnExit();
    }
  }

  @Override
  protected void handleIOException(IOException failure) throws IOException {
    throw refusal(folder, failure);
  }

  /** Tells the user that a folder for temporary files does not take one. */
  public static IOException refusal(Path folder, IOException failure) {
    String cause =
        failure instanceof FileSystemException refusal
            ? IoProblems.cause(refusal)
            : failure.getMessage();
    return new IOException(
        "the temporary folder %s cannot be written: %s; name another with CGA_JAVA_OPTS=-Djava.io.tmpdir=FOLDER"
            .formatted(folder, cause),
        failure);
  }

  public long size() {
    return getByteCount();
  }

  /** All that was written. The stream needs no closing, and nothing more may be written. */
  public InputStream read() throws IOException {
    flush();
    afterWrite(0);
    store.close();
    reading.close();
    reading = new BufferedInputStream(store.toInputStream());
    return reading;
  }

  public void copyTo(OutputStream target) throws IOException {
    read().transferTo(target);
  }

  @Override
  public void close() throws IOException {
    try (store) {
      reading.close();
    } finally {
      if (store.getPath() != null) {
        Files.deleteIfExists(store.getPath());
      }
    }
  }
}
