package org.cga.lang;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;

/**
 * The outcome of compiling a rule file.
 *
 * @param diagnostics the file's problems in source order, then the errors in the files it imports
 * @param program empty if any diagnostic is an error, unless the compiler was asked to go on
 */
public record Compilation(List<Diagnostic> diagnostics, Optional<Program> program) {
  public Compilation {
    diagnostics = List.copyOf(diagnostics);
  }
}
