package org.cga.runtime.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.cga.runtime.internal.program.Branch;
import org.cga.runtime.internal.program.Candidate;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.value.ValueType;

/** Finds the first branch of a block that selects a component. Indices are evaluated once. */
public final class BranchChooser {
  /** What {@link #firstFor} gives if no branch selects the component. */
  public static final int NONE = -1;

  private final Activation at;
  private final List<Predicate<Candidate>> tests = new ArrayList<>();

  public BranchChooser(Call call, List<? extends Branch<?>> branches) {
    this(call, branches, index -> index);
  }

  private BranchChooser(Call call, List<? extends Branch<?>> branches, DoubleUnaryOperator wrap) {
    at = call.activation();
    branches.forEach(branch -> tests.add(testFor(branch.selector(), wrap)));
  }

  /** A chooser whose indices go round among so many components, also if they are negative. */
  public static BranchChooser wrapping(Call call, List<? extends Branch<?>> branches, int count) {
    return new BranchChooser(call, branches, index -> (index % count + count) % count);
  }

  private Predicate<Candidate> testFor(Expression selector, DoubleUnaryOperator wrap) {
    if (selector.type() == ValueType.FLOAT) {
      double index = wrap.applyAsDouble(Math.floor(selector.number(at)));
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
