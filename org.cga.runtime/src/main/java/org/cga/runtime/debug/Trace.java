package org.cga.runtime.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.internal.derive.RecordedStep;

/**
 * Every step of one derivation, in the order in which an author reads the rules: the steps of a
 * successor come right after the step that made it, as if its rule were called there. A derivation
 * is finished before it is stepped through, so going back is as cheap as going on, and nothing that
 * a debugger does can change it. Immutable.
 */
public final class Trace {
  private final List<RecordedStep> steps;
  private final List<ShapeNode> leaves;

  /** Only the runtime makes traces. */
  public Trace(List<RecordedStep> steps, List<ShapeNode> leaves) {
    this.steps = List.copyOf(steps);
    this.leaves = List.copyOf(leaves);
  }

  /** All steps; none if the derivation failed before its first rule. */
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** The very next step, which after a successor is the first of its rule. */
  public Optional<Step> into(Step step) {
    return search(step, 1, Integer.MAX_VALUE);
  }

  /** The next step of this rule or a calling one: all that comes of a successor is passed over. */
  public Optional<Step> over(Step step) {
    return search(step, 1, depthOf(step));
  }

  /** The next step of a calling rule. */
  public Optional<Step> out(Step step) {
    return search(step, 1, depthOf(step) - 1);
  }

  /** The previous step of this rule; from its first, the step that called it. */
  public Optional<Step> back(Step step) {
    return search(step, -1, depthOf(step));
  }

  /** The operation that last changed the scope of a step's shape, in its rule or a calling one. */
  public Optional<Step> lastScopeChange(Step step) {
    return steps.get(step.index()).lastScopeChange();
  }

  private int depthOf(Step step) {
    return steps.get(step.index()).depth();
  }

  private Optional<Step> search(Step from, int direction, int greatestDepth) {
    for (int index = from.index() + direction;
        index >= 0 && index < steps.size();
        index += direction) {
      if (steps.get(index).depth() <= greatestDepth) {
        return Optional.of(steps.get(index));
      }
    }
    return Optional.empty();
  }

  /** The steps at which a breakpoint stops, in order. */
  public List<Step> hits(Breakpoint breakpoint) {
    List<Step> hits = new ArrayList<>();
    for (RecordedStep step : steps) {
      if (breakpoint.stopsAt(step, step.previousInRule())) {
        hits.add(step);
      }
    }
    return hits;
  }

  /** The step that made a shape of this derivation's tree; empty for the root. */
  public Optional<Step> stepThatMade(ShapeNode shape) {
    return steps().stream()
        .filter(step -> step.made().filter(shape::equals).isPresent())
        .findFirst();
  }

  /** The model so far: the leaves that were made before a step. */
  public List<ShapeNode> leavesBefore(Step step) {
    return leaves.subList(0, steps.get(step.index()).leavesBefore());
  }

  /** What was printed before a step. */
  public List<Model.Printed> printedBefore(Step step) {
    return steps.subList(0, step.index()).stream()
        .flatMap(earlier -> earlier.printed().stream())
        .toList();
  }
}
