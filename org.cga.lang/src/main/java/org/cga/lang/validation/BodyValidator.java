package org.cga.lang.validation;

import org.cga.lang.linking.Links;
import org.cga.lang.model.Element;
import org.cga.lang.model.OperationCall;
import org.cga.lang.types.Binding;
import org.cga.lang.types.TypeChecker;
import org.cga.lang.types.UnknownNames;
import org.eclipse.xtext.validation.Check;

/** Checks the operations and expressions of definitions and overrides. */
public class BodyValidator extends AbstractCgaValidator {
  @Check
  public void checkTypes(Element element) {
    if (!isBroken()) {
      TypeChecker.of(unit()).problemsIn(element).forEach(this::report);
    }
  }

  /** A successor without a rule becomes a leaf, which may or may not be meant. */
  @Check
  public void checkRuleIsDefined(OperationCall call) {
    if (call.getTarget() == null && !isBroken()) {
      Links.binding(unit(), call)
          .filter(Binding.ToRule.class::isInstance)
          .flatMap(rule -> UnknownNames.undefinedRule(call))
          .ifPresent(this::report);
    }
  }
}
