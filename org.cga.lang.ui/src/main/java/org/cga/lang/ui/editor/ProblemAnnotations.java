package org.cga.lang.ui.editor;

import org.cga.runtime.Diagnostic;
import org.eclipse.jface.text.source.Annotation;

/** The kinds of annotation that underline problems in an editor. */
public final class ProblemAnnotations {
  public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
  public static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  private ProblemAnnotations() {}

  public static Annotation of(Diagnostic problem) {
    return new Annotation(problem.isError() ? ERROR : WARNING, false, problem.message());
  }
}
