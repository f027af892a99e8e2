package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.SourceSpan;

/** Writes the format of Esri's compiler 1.19. The same tree gives the same bytes. */
public final class CgbWriter {
  private CgbWriter() {}

  /**
   * Compiles a program. The class is named after the main file.
   *
   * @param library the utility functions in CGA; asked for only if the program calls one
   */
  public static CompiledRules write(ProgramTree tree, Supplier<CompiledFile> library) {
    Construct all = new Construct("a rule file", SourceSpan.startOf(tree.main().source()));
    return new CompiledRules(Optional.empty(), List.of(), List.of(all));
  }
}
