package org.cga.runtime.closure;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.derive.Activation;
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

  /** The step for a symbol without arguments, which evaluates nothing. */
  public record Bare(Successor successor) implements Operation {
    @Override
    public void run(Activation at) {
      at.emit(successor, locals());
    }

    public Slots locals() {
      return successor.rule.isPresent() ? successor.rule.get().blankLocals() : Slots.NONE;
    }
  }

  /** The step that makes the shape. A leaf's arguments are evaluated and dropped. */
  public Operation withArguments(List<Expression> argumentList) {
    Expression[] arguments = argumentList.toArray(Expression[]::new);
    if (arguments.length == 0) {
      return new Bare(this);
    }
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
