package org.cga.lang.ui.projects;

import java.io.IOException;
import java.nio.file.Path;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.scene.Compilers;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Compiles rule files as the editors have them, with one compiler that remembers its work. */
public final class Programs {
  private static final CgaCompiler COMPILER = new CgaCompiler();

  private Programs() {}

  /** Not for the UI thread. */
  public static Compilation check(Path ruleFile) {
    return check(EditedWorkspace.open(ruleFile));
  }

  /** Not for the UI thread. */
  public static Compilation check(Resource ruleFile) {
    return Compilers.compile(() -> COMPILER, ruleFile);
  }

  /** As {@link #check}, but missing imports leave a program that is known to be wrong. */
  public static Compilation forPreview(Resource ruleFile) {
    return Compilers.compileForPreview(() -> COMPILER, ruleFile);
  }

  /** A rule file as its editor has it, or the one in a package. */
  public static Resource open(Path file) throws IOException {
    return RulePackage.isPackage(file)
        ? RulePackage.open(file, EditedWorkspace.libraries()).ruleFile()
        : EditedWorkspace.open(file);
  }

  /**
   * The program of a file's present text.
   *
   * @throws CoreException with the first error, if there is none
   */
  public static Program compile(Path ruleFile) throws CoreException {
    Compilation compilation = check(ruleFile);
    for (Diagnostic problem : compilation.diagnostics()) {
      if (problem.isError()) {
        throw new CoreException(statusOf(problem));
      }
    }
    return compilation.program().orElseThrow();
  }

  public static IStatus statusOf(Diagnostic problem) {
    String message = problem.span() + ": " + problem.message();
    return problem.isError() ? Status.error(message) : Status.warning(message);
  }
}
