package org.cga.scene.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.RuleCompiler;

/**
 * Compiles a rule file again only after it or one of its imports has changed. While it has errors,
 * its last good program comes with them.
 */
final class KeptPrograms implements RuleCompiler {
  private final RuleCompiler compiler;
  private final Map<Path, Compilation> current = new HashMap<>();
  private final Map<Path, Program> lastGood = new HashMap<>();

  KeptPrograms(RuleCompiler compiler) {
    this.compiler = compiler;
  }

  @Override
  public Compilation compile(Path file) throws IOException {
    if (!current.containsKey(file)) {
      Compilation fresh = compiler.compile(file);
      fresh.program().ifPresent(program -> lastGood.put(file, program));
      current.put(
          file, new Compilation(fresh.diagnostics(), Optional.ofNullable(lastGood.get(file))));
    }
    return current.get(file);
  }

  /** Forgets what a change to the file can alter, and tells whether it is part of a program. */
  boolean forget(Path file) {
    current.values().removeIf(it -> it.diagnostics().stream().anyMatch(Diagnostic::isError));
    current.entrySet().removeIf(it -> isMadeFrom(it.getValue().program().orElseThrow(), file));
    return current.remove(file) != null
        || lastGood.containsKey(file)
        || lastGood.values().stream().anyMatch(program -> isMadeFrom(program, file));
  }

  private static boolean isMadeFrom(Program program, Path file) {
    return program.info().sources().stream()
        .flatMap(source -> RunFiles.onDisk(source).stream())
        .anyMatch(file::equals);
  }
}
