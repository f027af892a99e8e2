package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.cga.lang.model.Binary;
import org.cga.lang.model.BranchingExpr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Label;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.Parenthesized;
import org.cga.lang.model.Prefixed;
import org.cga.lang.model.Unary;
import org.cga.lang.model.ValueBranch;
import org.cga.lang.source.Nodes;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * What the catalog allows where the grammar has a name in an expression.
 *
 * @param settable whether an attribute that can be set is due
 * @param anyValue whether variables, definitions and functions may stand there
 * @param inSelector whether functions that test a component may
 */
record ExpectedValue(
    List<Selectors> selectors, boolean settable, boolean anyValue, boolean inSelector) {
  /** Where a selector is due, values follow only once a word has been begun. */
  static ExpectedValue at(NameExpr use, boolean isBegun) {
    EObject whole = wholeExpression(use);
    if (whole.eContainer() instanceof Label label) {
      return inLabel(label, isBegun);
    }
    List<Parameter.Kind> kinds = new ArrayList<>();
    if (whole.eContainer() instanceof Invocation call
        && Nodes.span(whole).start() == Nodes.span(use).start()) {
      int position = call.getArguments().indexOf(whole);
      CallSite.of(call, position).signatures().stream()
          .filter(signature -> position < signature.parameters().size())
          .forEach(signature -> kinds.add(signature.parameters().get(position).kind()));
    }
    return inArgument(kinds, EcoreUtil2.getContainerOfType(use, Label.class) != null);
  }

  /** The argument, label or body of which a name is an operand or a branch. */
  static EObject wholeExpression(NameExpr use) {
    EObject whole = use;
    while (isOperand(whole)) {
      whole = whole.eContainer();
    }
    return whole;
  }

  private static boolean isOperand(EObject part) {
    EObject outer = part.eContainer();
    return outer instanceof Binary
        || outer instanceof Unary
        || outer instanceof Prefixed
        || outer instanceof Parenthesized
        || outer instanceof BranchingExpr
        || (outer instanceof ValueBranch branch && part.equals(branch.getValue()));
  }

  private static ExpectedValue inArgument(List<Parameter.Kind> kinds, boolean inSelector) {
    List<Selectors> selectors = new ArrayList<>();
    boolean settable = false;
    boolean anyValue = kinds.isEmpty();
    for (Parameter.Kind kind : kinds) {
      if (kind instanceof Parameter.Choice choice) {
        selectors.add(choice.selectors());
      } else if (kind instanceof Parameter.Target) {
        settable = true;
      } else {
        anyValue = true;
        if (kind instanceof Parameter.PerComponent each) {
          selectors.add(each.selectors());
        }
      }
    }
    return new ExpectedValue(selectors, settable, anyValue, inSelector);
  }

  private static ExpectedValue inLabel(Label label, boolean isBegun) {
    List<Selectors> selectors = new ArrayList<>();
    boolean anyValue = false;
    for (Signature signature : CallSite.ofBlock(label).signatures()) {
      if (signature.block() instanceof BlockForm.Branches branches) {
        selectors.add(branches.selectors());
        anyValue |= branches.allowsConditions() && isBegun;
      } else if (signature.block() instanceof BlockForm.ValueBranches branches) {
        selectors.add(branches.selectors());
        anyValue |= isBegun;
      } else if (signature.block() instanceof BlockForm.Sizes) {
        anyValue = true;
      }
    }
    return new ExpectedValue(selectors, false, anyValue, !selectors.isEmpty());
  }
}
