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

  /**
   * A branch drawn with the given chances, in percent. As in CityEngine's compiled rules, each
   * branch that is tried draws once, as {@code p} would with its share of what is left.
   */
  static Decision byChance(List<Expression> percentages) {
    Expression[] chances = percentages.toArray(Expression[]::new);
    return at -> {
      double left = 100;
      for (int branch = 0; branch < chances.length; branch++) {
        double chance = chances[branch].number(at);
        if (at.nextRandom() * left < chance) {
          return branch;
        }
        left -= chance;
      }
      return chances.length;
    };
  }
}
