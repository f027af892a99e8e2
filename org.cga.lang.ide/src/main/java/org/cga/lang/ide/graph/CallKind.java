package org.cga.lang.ide.graph;

import org.cga.lang.linking.Links;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Step;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.runtime.builtin.Builtins;

/** What a name among the operations of a rule does. */
public enum CallKind {
  OPERATION,
  RULE,
  TERMINAL,
  NIL;

  public static CallKind of(OperationCall call) {
    Binding binding = Links.binding(RuleUnit.of(call), call).orElse(null);
    if (binding instanceof Binding.ToRule) {
      return RULE;
    }
    String name = Nodes.name(call);
    if (name.equals("NIL")) {
      return NIL;
    } else if (name.endsWith(".")) {
      return TERMINAL;
    }
    return Builtins.catalog().operation(name).isPresent() ? OPERATION : RULE;
  }

  /** Whether a step only changes the current shape, and makes no others. */
  public static boolean isPlain(Step step) {
    return step instanceof OperationCall call
        && call.getBlocks().isEmpty()
        && of(call) == OPERATION;
  }
}
