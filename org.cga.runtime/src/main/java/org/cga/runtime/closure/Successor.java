package org.cga.runtime.closure;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/**
 * A place in a rule that makes a new shape from the current one.
 *
 * @param rule the rule that is applied to the shape later; empty for a leaf
 */
public record Successor(String symbol, SourceSpan span, Optional<Rule> rule) {
  /** A terminal, an undefined rule, or the anonymous leaf of a body. */
  public static Successor leaf(String symbol, SourceSpan span) {
    return new Successor(symbol, span, Optional.empty());
  }

  public static Successor of(Rule rule, SourceSpan span) {
    return new Successor(rule.name(), span, Optional.of(rule));
  }

  /** The step that makes the shape. A leaf's arguments are evaluated and dropped. */
  public Operation withArguments(List<Expression> argumentList) {
    Expression[] arguments = argumentList.toArray(Expression[]::new);
    if (rule.isPresent()) {
      Rule target = rule.get();
      return at -> at.emit(this, target.bind(at, arguments));
    }
    return at -> {
      for (Expression argument : arguments) {
        argument.value(at);
      }
      at.emit(this, Slots.NONE);
    };
  }
}
