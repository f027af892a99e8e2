package org.cga.lang.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.internal.model.ModelPackage;
import org.cga.lang.internal.model.RuleFile;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.problem.Span;
import org.cga.lang.internal.source.RuleUnit;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;

/**
 * Hands the analysis to Xtext. An issue's data are its fixes: title, start, end and text of each.
 */
public class CgaValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(ModelPackage.eINSTANCE);
  }

  @Check
  public void checkFile(RuleFile file) {
    for (Problem problem : Analysis.of(RuleUnit.of(file)).problems()) {
      Span span = problem.span();
      String[] data =
          problem.fixes().stream()
              .flatMap(
                  fix ->
                      Stream.of(
                          fix.title(),
                          String.valueOf(fix.span().start()),
                          String.valueOf(fix.span().end()),
                          fix.replacement()))
              .toArray(String[]::new);
      if (problem.code().isError()) {
        acceptError(
            problem.message(), file, span.start(), span.length(), problem.code().id(), data);
      } else {
        acceptWarning(
            problem.message(), file, span.start(), span.length(), problem.code().id(), data);
      }
    }
  }
}
