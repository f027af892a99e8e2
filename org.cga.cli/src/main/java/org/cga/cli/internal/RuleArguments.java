package org.cga.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.Compilers;

/** Finds and compiles the rule files that a command is given. */
public final class RuleArguments {
  /** Real rule files can have hundreds of old forms; a run is not the place to list them all. */
  private static final int WARNINGS_SHOWN = 10;

  private RuleArguments() {}

  /** The one compiler of this process. It is slow to set up, so that happens on first use. */
  public static CgaCompiler compiler() {
    return Shared.COMPILER;
  }

  /** The given files, and in order the {@code .cga} files below the given folders. */
  public static List<Path> in(List<Path> places) throws IOException {
    Set<Path> files = new LinkedHashSet<>();
    for (Path place : places) {
      if (!Files.exists(place)) {
        throw CommandFailure.badInput(place + ": there is no such file or folder");
      }
      files.addAll(Files.isDirectory(place) ? below(place) : List.of(place));
    }
    files.forEach(RunFiles::reads);
    return List.copyOf(files);
  }

  private static List<Path> below(Path folder) throws IOException {
    // The dot makes a folder that is named through a link count as a folder.
    try (Stream<Path> paths = Files.walk(folder.resolve("."))) {
      return paths
          .filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".cga"))
          .filter(Files::isRegularFile)
          .map(Path::normalize)
          .sorted()
          .toList();
    }
  }

  /** Compiles a file and shows its errors, or its first few warnings. Fails if there are errors. */
  public static Program compile(Resource file, Console console) {
    return compilation(file, console).program().orElseThrow();
  }

  /** The same, with all the warnings. */
  public static Compilation compilation(Resource file, Console console) {
    Compilation compilation = Compilers.compile(RuleArguments::compiler, file);
    long errors = compilation.diagnostics().stream().filter(Diagnostic::isError).count();
    show(compilation, console);
    if (errors > 0) {
      throw CommandFailure.badInput(
          file.displayName() + " has " + Console.count(errors, "error", "errors"));
    }
    return compilation;
  }

  /** Shows a compilation's errors, or its first few warnings. */
  public static void show(Compilation compilation, Console console) {
    if (compilation.diagnostics().stream().anyMatch(Diagnostic::isError)) {
      compilation.diagnostics().stream()
          .filter(Diagnostic::isError)
          .forEach(console.err()::println);
      return;
    }
    compilation.diagnostics().stream().limit(WARNINGS_SHOWN).forEach(console.err()::println);
    int hidden = compilation.diagnostics().size() - WARNINGS_SHOWN;
    if (hidden > 0) {
      console
          .err()
          .println(
              "... and "
                  + Console.count(hidden, "more warning", "more warnings")
                  + "; 'cga check' lists all");
    }
  }

  private static final class Shared {
    static final CgaCompiler COMPILER = new CgaCompiler();
  }
}
