package org.cga.runtime.program;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.Workspace;

/**
 * A checked rule file with its imports.
 *
 * @param files the main file, then each that it imports, directly or not, once
 * @param info what the files declare, with their annotations and the assets that they name
 */
public record ProgramTree(List<CompiledFile> files, RuleFileInfo info) implements Serializable {
  public ProgramTree {
    files = List.copyOf(files);
  }

  public CompiledFile main() {
    return files.get(0);
  }

  /** Writes the tree for another process of the same release. It is no format for keeping. */
  public void writeTo(OutputStream out) throws IOException {
    TreeStreams.write(this, out);
  }

  /**
   * Reads what {@link #writeTo} wrote.
   *
   * @param workspace where the assets are. It need not hold the rule files.
   */
  public static ProgramTree readFrom(InputStream in, Workspace workspace) throws IOException {
    return TreeStreams.read(in, workspace);
  }

  /** A listing in the manner of CGA, with types and without positions. */
  @Override
  public String toString() {
    return Listing.of(this);
  }
}
