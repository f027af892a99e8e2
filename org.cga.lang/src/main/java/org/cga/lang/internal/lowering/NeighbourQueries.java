package org.cga.lang.internal.lowering;

import org.cga.lang.internal.linking.Links;
import org.cga.lang.internal.model.NameExpr;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.Binding;
import org.cga.runtime.internal.builtin.context.ContextBuiltins;
import org.cga.runtime.internal.context.Target;
import org.eclipse.xtext.EcoreUtil2;

/** Finds out whether rules can ask about other initial shapes, which must then all be at hand. */
public final class NeighbourQueries {
  private NeighbourQueries() {}

  /** Whether the file or an import has a query that is not plainly {@code intra}, in any style. */
  public static boolean occurIn(RuleUnit main) {
    for (RuleUnit unit : main.closure()) {
      for (NameExpr use : EcoreUtil2.eAllOfType(unit.model(), NameExpr.class)) {
        if (isQuery(unit, use) && !isIntra(unit, use)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isQuery(RuleUnit unit, NameExpr use) {
    return Links.binding(unit, use).orElse(null) instanceof Binding.ToBuiltin builtin
        && ContextBuiltins.isQuery(builtin.signature());
  }

  private static boolean isIntra(RuleUnit unit, NameExpr query) {
    return !query.getArguments().isEmpty()
        && query.getArguments().get(0) instanceof NameExpr target
        && Links.binding(unit, target).orElse(null) instanceof Binding.ToSelector selector
        && selector.selector().constant() == Target.INTRA;
  }
}
