package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.derive.Activation;

/** Picks one of the branches of a rule or an expression; the last index is that of {@code else}. */
@FunctionalInterface
public interface Decision {
  int pick(Activation at);

  /** The first branch whose condition holds. */
  static Decision byConditions(List<Expression> conditions) {
    Expression[] tests = conditions.toArray(Expression[]::new);
    return at -> {
      int branch = 0;
      while (branch < tests.length && !tests[branch].bool(at)) {
        branch++;
      }
      return branch;
    };
  }

  /** A branch drawn with the given chances, in percent. */
  static Decision byChance(List<Expression> percentages) {
    Expression[] chances = percentages.toArray(Expression[]::new);
    return at -> {
      double draw = at.nextRandom() * 100;
      for (int branch = 0; branch < chances.length; branch++) {
        draw -= chances[branch].number(at);
        if (draw < 0) {
          return branch;
        }
      }
      return chances.length;
    };
  }
}
