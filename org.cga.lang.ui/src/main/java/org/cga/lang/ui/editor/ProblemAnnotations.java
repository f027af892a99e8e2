package org.cga.lang.ui.editor;

import java.util.Optional;
import org.cga.lang.problem.Problem;
import org.cga.lang.ui.projects.WarningLevel;
import org.cga.runtime.Diagnostic;
import org.eclipse.jface.text.source.Annotation;

/** The kinds of annotation that underline problems in an editor. */
public final class ProblemAnnotations {
  public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
  public static final String INFO = "org.eclipse.ui.workbench.texteditor.info";

  private ProblemAnnotations() {}

  public static Annotation of(Diagnostic problem) {
    return new Annotation(problem.isError() ? ERROR : WARNING, false, problem.message());
  }

  /** At the level that the preferences give; empty if that is to ignore it. */
  static Optional<Annotation> of(Problem problem) {
    Optional<String> type =
        switch (WarningLevel.of(problem.code())) {
          case ERROR -> Optional.of(ERROR);
          case WARNING -> Optional.of(WARNING);
          case INFO -> Optional.of(INFO);
          case IGNORE -> Optional.empty();
        };
    return type.map(it -> new Annotation(it, false, problem.message()));
  }
}
