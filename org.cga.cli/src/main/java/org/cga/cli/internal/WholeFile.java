package org.cga.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.cga.runtime.encode.FolderOutput;

/** Writes a file that replaces an older one only once it is complete. */
public final class WholeFile {
  private WholeFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void write(Path file, Content content) throws IOException {
    FolderOutput output = FolderOutput.beside(file);
    try {
      content.writeTo(output.create(String.valueOf(file.getFileName())));
      output.commit();
    } finally {
      output.discard();
    }
  }
}
