package org.cga.lang.validation;

import java.util.Set;
import org.cga.lang.model.Import;
import org.cga.lang.model.RuleFile;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Finding;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;

/** Checks a file together with its imports. */
public class ProgramValidator extends AbstractCgaValidator {
  /** Such as attributes that need each other's values through overrides. */
  @Check(CheckType.NORMAL)
  public void checkAssembly(RuleFile file) {
    Analysis.of(unit()).assemblyFindings().stream()
        .filter(finding -> finding.unit().equals(unit()))
        .forEach(finding -> report(finding.problem()));
  }

  /** An editor shows one file, so the first error behind an import is marked on its path. */
  @Check(CheckType.NORMAL)
  public void checkImportedFiles(Import statement) {
    Set<RuleUnit> reached = unit().imported(statement).map(RuleUnit::closure).orElse(Set.of());
    Analysis.of(unit()).errorsInImports().stream()
        .filter(error -> reached.contains(error.unit()))
        .findFirst()
        .ifPresent(error -> report(quote(error, Nodes.featureSpan(statement, "path"))));
  }

  private static Problem quote(Finding error, Span path) {
    int line = error.unit().source().lineOf(error.problem().span().start());
    String place = error.unit().file().name() + ", line " + line;
    return new Problem(
        Code.IMPORT_HAS_ERRORS, path, "Error in " + place + ": " + error.problem().message());
  }
}
