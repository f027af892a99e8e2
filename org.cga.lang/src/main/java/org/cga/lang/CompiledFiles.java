package org.cga.lang;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;

/** What {@link CgaCompiler} does with a {@code .cgb} file. It needs none of its slow set-up. */
public final class CompiledFiles {
  private CompiledFiles() {}

  /** The file's program, or the one error for which it is refused. */
  public static Compilation read(Resource file) {
    List<CompiledRulesReader> readers = Extensions.installed().all(CompiledRulesReader.class);
    if (readers.isEmpty()) {
      return CgaCompiler.unreadable(file, "compiled rules need org.cga.formats on the class path");
    }
    try {
      return new Compilation(List.of(), Optional.of(Linker.program(readers.get(0).read(file))));
    } catch (IOException refused) {
      String cause = IoProblems.describe(refused).replace(file.displayName() + ": ", "");
      return CgaCompiler.unreadable(file, cause);
    } catch (StackOverflowError tooDeep) {
      return CgaCompiler.unreadable(file, "its attributes depend on each other too deeply");
    }
  }
}
