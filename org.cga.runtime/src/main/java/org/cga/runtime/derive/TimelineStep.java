package org.cga.runtime.derive;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Watcher;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.value.Value;

/** What the steps of rules and of functions have in common: a place in time, and watches. */
abstract sealed class TimelineStep implements Step permits RecordedStep, ValueStep {
  private int position;

  final void setPosition(int inTimeline) {
    position = inTimeline;
  }

  @Override
  public final int position() {
    return position;
  }

  /** The step of a rule that this is, or is evaluated for. */
  abstract RecordedStep owner();

  /** How many rules and functions lie above the running one. */
  abstract int depth();

  /** Whether it is the first step of its rule or function. */
  abstract boolean opensFrame();

  /** Whether it is part of the evaluation of an attribute, which steps pass over. */
  abstract boolean isAside();

  /** The current shape, with its random state. */
  @Override
  public abstract Node before();

  /** What gave the variables their values. */
  abstract Map<String, RecordedEvaluation> bindings();

  abstract Watcher.Watch watch(String text, boolean probed);

  final AttributeOrigins origins() {
    return owner().derivation().recorder().origins();
  }

  @Override
  public final Value evaluate(String text) {
    return run(watch(text, false), owner().derivation().scratchCopy());
  }

  @Override
  public final Evaluation explain(String text) {
    Derivation scratch = owner().derivation().scratchCopy();
    run(watch(text, true), scratch);
    RecordedEvaluation whole = scratch.recorder().unclaimed().get(0);
    whole.setStep(this);
    return whole;
  }

  private Value run(Watcher.Watch watch, Derivation scratch) {
    Node state = before();
    if (watch.readsAttributes() && !owner().hasAttributes()) {
      throw new EvaluationException("The derivation failed before all attributes had values.");
    }
    synchronized (owner().derivation()) {
      Activation at = new Activation(scratch, 0);
      at.standOn(state);
      try {
        return watch.value().value(at);
      } catch (DerivationException failure) {
        throw new EvaluationException(Sentences.of(failure.getMessage()));
      } catch (StackOverflowError overflow) {
        throw new EvaluationException("Calls are nested too deeply.");
      } catch (Surroundings.FirstPassNeeded unprepared) {
        throw new EvaluationException(
            "Other shapes can be asked about only where the rules do so themselves.");
      }
    }
  }

  @Override
  public final Map<String, AttributeOrigin> attributeOrigins() {
    Shape shape = before().shape();
    Map<String, AttributeOrigin> origins = new LinkedHashMap<>();
    for (Attribute attribute : shape.inherited().attributes().attributes()) {
      if (!attribute.isConstant()) {
        origins.put(attribute.name(), origins().of(attribute, shape));
      }
    }
    return Collections.unmodifiableMap(origins);
  }
}
