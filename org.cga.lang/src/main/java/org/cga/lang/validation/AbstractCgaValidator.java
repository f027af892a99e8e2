package org.cga.lang.validation;

import com.google.common.base.Throwables;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** The checks on one subject, which {@link CgaValidator} composes. */
abstract class AbstractCgaValidator extends AbstractDeclarativeValidator {
  /** Only the composite is registered. */
  @Override
  @SuppressWarnings("OverridesGuiceInjectableMethod")
  public void register(EValidatorRegistrar registrar) {}

  /** Xtext would pass over a null pointer, and a faulty file would count as checked. */
  @Override
  protected void handleExceptionDuringValidation(Throwable failure) {
    Throwables.throwIfUnchecked(failure);
    throw new IllegalStateException(failure);
  }

  /** The file that is being checked. */
  RuleUnit unit() {
    return RuleUnit.of(getCurrentObject());
  }

  /** Whether a syntax error has left the definition at hand incomplete. */
  boolean isBroken() {
    return unit().isBroken(getCurrentObject());
  }

  void report(Problem problem) {
    Span span = problem.span();
    String code = problem.code().id();
    String[] data = Issues.dataOf(problem);
    if (problem.code().isError()) {
      acceptError(problem.message(), getCurrentObject(), span.start(), span.length(), code, data);
    } else {
      acceptWarning(problem.message(), getCurrentObject(), span.start(), span.length(), code, data);
    }
  }
}
