package org.cga.runtime.program;

import java.io.IOException;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.resource.Resource;

/** Reads {@code .cgb} files for the compiler, which does not know their format. */
public interface CompiledRulesReader extends Extension {
  /** Whether a file's name ends in {@code .cgb}. */
  static boolean isCompiled(Resource file) {
    return file.extension().equals("cgb");
  }

  /**
   * The tree of a compiled file, which can be linked in each of its styles.
   *
   * @throws org.cga.runtime.extension.FormatException if the file is refused
   */
  ProgramTree read(Resource file) throws IOException;
}
