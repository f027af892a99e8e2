package org.cga.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cga.runtime.encode.FolderOutput;

/** A file that replaces an older one only once it is complete. */
public record WholeFile(FolderOutput output, String name) {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails now, before the work is done, if the file could not be written. */
  public static WholeFile reserve(Path file) throws IOException {
    WholeFile whole = new WholeFile(FolderOutput.beside(file), String.valueOf(file.getFileName()));
    whole.output.reserve(whole.name);
    return whole;
  }

  public static void write(Path file, Content content) throws IOException {
    reserve(file).write(content);
  }

  public void write(Content content) throws IOException {
    try {
      content.writeTo(output.create(name));
      output.commit();
    } finally {
      output.discard();
    }
  }
}
