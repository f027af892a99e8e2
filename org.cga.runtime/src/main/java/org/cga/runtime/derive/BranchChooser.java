package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.value.ValueType;

/** Finds the first branch of a block that selects a component. Indices are evaluated once. */
public final class BranchChooser {
  /** What {@link #firstFor} gives if no branch selects the component. */
  public static final int NONE = -1;

  private final Activation at;
  private final List<Predicate<Candidate>> tests = new ArrayList<>();

  /** Indices go round among so many components, also if they are negative. */
  public BranchChooser(Call call, List<? extends Branch<?>> branches, int count) {
    at = call.activation();
    branches.forEach(branch -> tests.add(testFor(branch.selector(), count)));
  }

  private Predicate<Candidate> testFor(Expression selector, int count) {
    if (selector.type() == ValueType.FLOAT) {
      double index = (Math.floor(selector.number(at)) % count + count) % count;
      return candidate -> candidate.index() == index;
    }
    return candidate -> at.evaluateFor(candidate, selector::bool);
  }

  /** The position of the branch in the block, or {@link #NONE}. */
  public int firstFor(Candidate candidate) {
    for (int branch = 0; branch < tests.size(); branch++) {
      if (tests.get(branch).test(candidate)) {
        return branch;
      }
    }
    return NONE;
  }
}
