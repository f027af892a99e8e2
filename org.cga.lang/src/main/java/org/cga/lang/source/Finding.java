package org.cga.lang.source;

import org.cga.lang.problem.Problem;
import org.cga.runtime.Diagnostic;

/** A problem and the file that it is in. */
public record Finding(RuleUnit unit, Problem problem) {
  public boolean isError() {
    return problem.code().isError();
  }

  public Diagnostic toDiagnostic() {
    return unit.source().diagnostic(problem);
  }
}
