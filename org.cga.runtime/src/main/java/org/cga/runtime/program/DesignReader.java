package org.cga.runtime.program;

import java.util.Locale;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.resource.Resource;

/** Reads Visual CGA designs for the compiler, which does not know their format. */
public interface DesignReader extends Extension {
  /** Whether a file's name ends in {@code .vcga}. */
  static boolean isDesign(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".vcga");
  }

  /**
   * The rules that a design stands for, at its place, and with the design as their {@link
   * Resource#container}. Reading them fails if the design is refused.
   */
  Resource rulesOf(Resource design);
}
