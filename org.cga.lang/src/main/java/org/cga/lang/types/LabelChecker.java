package org.cga.lang.types;

import java.util.Optional;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Label;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.runtime.catalog.Selectors;

/** Checks what stands before the colon in a block. */
final class LabelChecker {
  private final Specialisation checked;
  private final ExpressionChecker expressions;

  LabelChecker(Specialisation checked, ExpressionChecker expressions) {
    this.checked = checked;
    this.expressions = expressions;
  }

  void size(Label label, boolean mayHavePrefix) {
    Expr value = Nodes.withoutParentheses(label.getValue());
    expressions.expect(
        mayHavePrefix && value instanceof Prefixed prefixed ? prefixed.getOperand() : value,
        Type.FLOAT,
        "A size");
    if (label.getOperator() != null && !label.getOperator().equals(":")) {
      checked.report(
          new Problem(
                  Code.INVALID_BLOCK,
                  Nodes.featureSpan(label, "operator"),
                  "A size is followed by ':'.")
              .replacedBy(":"));
    }
  }

  void selector(Label label, Selectors selectors, boolean allowsConditions) {
    Expr value = label == null ? null : label.getValue();
    if (value == null) {
      return;
    }
    if (!allowsConditions
        && !(value instanceof NameExpr name
            && (selectors.find(Nodes.name(name)).isPresent() || BuiltinChecker.isSel(name)))) {
      checked.report(UnknownNames.selector(checked.unit(), value, selectors.keywords()));
      return;
    }
    Type type = expressions.withSelectors(Optional.of(selectors), () -> expressions.check(value));
    if (type.isKnown() && type != Type.BOOL && type != Type.FLOAT) {
      Problem problem =
          new Problem(
              Code.TYPE_MISMATCH,
              Nodes.span(value),
              "Expected a selector, a condition or an index, not " + type.phrase() + ".");
      boolean quoted =
          value instanceof StringLiteral text && selectors.find(text.getValue()).isPresent();
      checked.report(
          quoted ? MessageText.didYouMean(problem, ((StringLiteral) value).getValue()) : problem);
    }
  }
}
