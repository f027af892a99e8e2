package org.cga.lang.ide.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.TooComplexException;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;

/** Makes a rule file of a Visual CGA design. */
public final class DesignConversion {
  private DesignConversion() {}

  /**
   * Writes the design's rules, laid out, under its name and beside it, where its imports are found
   * as before.
   *
   * @throws FormatException if the design is refused, and rather than replace a rule file
   */
  public static Path write(Path file, Resource design, Sources sources) throws IOException {
    String name = String.valueOf(file.getFileName());
    Path rules = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".cga");
    if (Files.exists(rules, LinkOption.NOFOLLOW_LINKS)) {
      throw new FormatException(rules + ": it exists, and is not replaced");
    }
    try {
      String text =
          sources.read(design, unit -> Edit.apply(unit.source().text(), Formatter.edits(unit)));
      FolderOutput.write(rules, text.getBytes(StandardCharsets.UTF_8));
    } catch (UncheckedIOException unreadable) {
      throw new FormatException(design, IoProblems.describe(unreadable.getCause()));
    } catch (TooComplexException excess) {
      throw new FormatException(design, excess.getMessage());
    }
    return rules;
  }
}
