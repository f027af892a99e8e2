package org.cga.runtime.derive;

import java.util.function.Consumer;
import org.cga.runtime.value.Value;

/** Builds a tree of each expression that {@link Probe probes} report. */
final class EvaluationRecorder {
  /** Each takes about 70 bytes, and one that is a step as much again. */
  static final int MOST = 2_000_000;

  private final AttributeOrigins origins;
  private final Consumer<RecordedEvaluation> roots;
  private RecordedEvaluation open;
  private int count;
  private boolean isComplete = true;

  /** The consumer takes each whole expression as its evaluation begins. */
  EvaluationRecorder(AttributeOrigins origins, Consumer<RecordedEvaluation> roots) {
    this.origins = origins;
    this.roots = roots;
  }

  /** Null once too many are recorded. */
  RecordedEvaluation begin(Probe probe, Activation at) {
    if (probe.role() instanceof Role.Initial initial) {
      origins.noteNotGiven(initial.attribute(), at.shape());
    }
    // Without its override, an attribute would seem to have its default.
    if (count >= MOST && !(probe.role() instanceof Role.Replacement)) {
      isComplete = false;
      return null;
    }
    count++;
    boolean needsShape =
        probe.isStop() || probe.attributeRead() != null || probe.role() instanceof Role.Initial;
    RecordedEvaluation begun =
        new RecordedEvaluation(probe, open, needsShape ? at.shape() : null, at.seed());
    if (open == null) {
      roots.accept(begun);
    }
    open = begun;
    return begun;
  }

  void end(RecordedEvaluation evaluation, Value value) {
    evaluation.finish(value);
    open = evaluation.parent();
    if (evaluation.role() instanceof Role.Initial initial) {
      origins.noteValue(initial.attribute(), evaluation.shape(), evaluation);
    }
  }

  /** The innermost that has begun and not ended; null if there is none. */
  RecordedEvaluation open() {
    return open;
  }

  boolean isComplete() {
    return isComplete;
  }
}
