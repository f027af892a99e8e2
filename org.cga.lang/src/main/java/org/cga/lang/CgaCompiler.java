package org.cga.lang;

import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.source.Finding;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/**
 * Checks and compiles rule files, and reads compiled ones ({@code .cgb}). Create one and keep it:
 * it parses a file again only when the file or one of its imports has changed. Thread-safe; calls
 * run one after another.
 */
public final class CgaCompiler {
  private final Language language = new Language();

  /** The problems of a rule file in source order, then the errors in the files that it imports. */
  public List<Diagnostic> check(Resource file) {
    return check(file, Map.of());
  }

  /** As {@link #check(Resource)}, with unsaved text as for {@link #compile(Resource, Map)}. */
  public List<Diagnostic> check(Resource file, Map<URI, String> unsavedText) {
    return read(file, unsavedText, analysis -> Optional.empty()).diagnostics();
  }

  /** Imports are found in the file's {@link Resource#workspace workspace}. */
  public Compilation compile(Resource file) {
    return compile(file, Map.of());
  }

  /** A file whose {@link Resource#uri} is in the map is read from there, imports included. */
  public Compilation compile(Resource file, Map<URI, String> unsavedText) {
    return read(file, unsavedText, Analysis::program);
  }

  /**
   * For a preview: there is a program even if imports are missing, though those are still errors.
   * It leaves out what leads into them, so its models are known to be wrong.
   */
  public Compilation compileAroundMissingImports(Resource file) {
    return read(file, Map.of(), Analysis::partialProgram);
  }

  private Compilation read(
      Resource file, Map<URI, String> unsavedText, Function<Analysis, Optional<Program>> program) {
    if (CompiledRulesReader.isCompiled(file)) {
      return CompiledFiles.read(file);
    }
    try {
      return language.read(
          file,
          unsavedText,
          analysis ->
              new Compilation(
                  analysis.findings().stream().map(Finding::toDiagnostic).toList(),
                  program.apply(analysis)));
    } catch (UncheckedIOException unreadable) {
      String reason =
          unreadable.getCause() instanceof NoSuchFileException
              ? "it does not exist"
              : unreadable.getCause().getMessage();
      return unreadable(file, reason);
    } catch (TooComplexException excess) {
      return failure(file, Code.TOO_COMPLEX, excess.getMessage());
    }
  }

  static Compilation unreadable(Resource file, String reason) {
    return failure(file, Code.UNREADABLE_FILE, "The file cannot be read: " + reason + ".");
  }

  private static Compilation failure(Resource file, Code code, String message) {
    return new Compilation(
        List.of(Diagnostic.error(SourceSpan.startOf(file), code.id(), message)), Optional.empty());
  }
}
