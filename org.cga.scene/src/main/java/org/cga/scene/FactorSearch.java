package org.cga.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the factor at which a total, which by and large grows with it, meets a goal. It always
 * starts at 1 and tries only whole powers of {@link #STEP}. So the result does not depend on
 * earlier searches, and a small change of the totals mostly leads through the same trials.
 */
final class FactorSearch {
  /** The total at a factor of {@link #STEP} to some power. */
  record Trial(int power, double total) {
    double factor() {
      return factorAt(power);
    }

    /** Within one step. */
    boolean meets(double goal) {
      return Math.abs(total - goal) <= (STEP - 1) * goal;
    }
  }

  private static final double STEP = 1.01;

  /** In powers: a factor of 4 from one trial to the next, and of 1,000 in all. */
  private static final int LONGEST_STRIDE = 140;

  private static final int FARTHEST = 700;

  /** After so many trials the total is taken to jump, and the remaining range is halved. */
  private static final int ESTIMATES = 6;

  private static final int MOST_TRIALS = 20;

  private final double goal;
  private final List<Trial> trials = new ArrayList<>();

  private FactorSearch(double goal) {
    this.goal = goal;
  }

  /** The first trial that meets a positive goal, or else the nearest. */
  static Trial nearest(double goal, DoubleUnaryOperator totalAtFactor) {
    FactorSearch search = new FactorSearch(goal);
    for (OptionalInt next = OptionalInt.of(0); next.isPresent(); next = search.next()) {
      int power = next.getAsInt();
      search.trials.add(new Trial(power, totalAtFactor.applyAsDouble(factorAt(power))));
    }
    return search.trials.stream()
        .min(Comparator.comparingDouble(trial -> Math.abs(trial.total - goal)))
        .orElseThrow();
  }

  private OptionalInt next() {
    Trial last = trials.get(trials.size() - 1);
    if (last.meets(goal) || trials.size() == MOST_TRIALS) {
      return OptionalInt.empty();
    }
    return trials.stream()
        .filter(trial -> (trial.total < goal) != (last.total < goal))
        .reduce((earlier, later) -> later)
        .map(opposite -> between(last, opposite))
        .orElseGet(() -> beyond(last));
  }

  private OptionalInt between(Trial one, Trial other) {
    int low = Math.min(one.power, other.power) + 1;
    int high = Math.max(one.power, other.power) - 1;
    double estimate = trials.size() < ESTIMATES ? powerOnLine(one, other) : (low + high) / 2.0;
    return low > high ? OptionalInt.empty() : OptionalInt.of(within(estimate, low, high));
  }

  /** Onwards in the same direction, unless the longest stride has just gained nothing. */
  private OptionalInt beyond(Trial last) {
    int direction = last.total < goal ? 1 : -1;
    Optional<Trial> before = trials.stream().limit(trials.size() - 1L).reduce((a, later) -> later);
    boolean gained = before.isEmpty() || direction * (last.total - before.get().total) > 0;
    boolean isStuck =
        !gained && last.total > 0 && Math.abs(last.power - before.get().power) == LONGEST_STRIDE;
    if (isStuck || Math.abs(last.power) >= FARTHEST) {
      return OptionalInt.empty();
    }
    double estimate =
        before.map(it -> powerOnLine(it, last)).orElseGet(() -> powerOf(goal / last.total));
    double stride = gained ? direction * (estimate - last.power) : LONGEST_STRIDE;
    return OptionalInt.of(last.power + direction * within(stride, 1, LONGEST_STRIDE));
  }

  private double powerOnLine(Trial one, Trial other) {
    double slope = (other.total - one.total) / (other.factor() - one.factor());
    return powerOf(one.factor() + (goal - one.total) / slope);
  }

  private static double factorAt(int power) {
    return StrictMath.pow(STEP, power);
  }

  private static double powerOf(double factor) {
    return StrictMath.log(Math.max(factor, 0)) / StrictMath.log(STEP);
  }

  private static int within(double value, int low, int high) {
    return (int) Math.round(Math.max(low, Math.min(high, value)));
  }
}
