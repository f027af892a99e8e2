package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.derive.StepRecorder;
import org.cga.runtime.resource.SourceSpan;

/** A compiled step of a rule. */
@FunctionalInterface
public interface Operation {
  void run(Activation at);

  /** {@code NIL}: removes the current shape from the model. */
  static Operation nil(SourceSpan span) {
    return at -> {
      StepRecorder recorder = at.derivation().recorder();
      if (recorder == null) {
        at.discard();
      } else {
        recorder.run(at, span, Activation::discard);
      }
    };
  }

  /** The steps one after another. */
  static Operation sequence(List<Operation> operations) {
    Operation[] steps = operations.toArray(Operation[]::new);
    if (steps.length == 1) {
      return steps[0];
    }
    return at -> {
      for (Operation step : steps) {
        step.run(at);
      }
    };
  }

  /** {@code [ operations ]}: the current shape is restored afterwards. */
  static Operation bracketed(Operation inner) {
    return at -> at.runBracketed(inner);
  }

  /** Runs the one alternative that the decision picks. */
  static Operation branching(Decision decision, List<Operation> alternatives) {
    Operation[] branches = alternatives.toArray(Operation[]::new);
    return at -> branches[decision.pick(at)].run(at);
  }
}
