package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.SourceSpan;

/** A trace as the {@link StepRecorder} leaves it. */
final class RecordedTrace implements Trace {
  private final List<RecordedStep> steps;
  private final List<ShapeNode> leaves;

  RecordedTrace(List<RecordedStep> steps, List<ShapeNode> leaves) {
    this.steps = List.copyOf(steps);
    this.leaves = List.copyOf(leaves);
  }

  @Override
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  @Override
  public Optional<Step> into(Step step) {
    return search(step, 1, Integer.MAX_VALUE);
  }

  @Override
  public Optional<Step> over(Step step) {
    return search(step, 1, depthOf(step));
  }

  @Override
  public Optional<Step> out(Step step) {
    return search(step, 1, depthOf(step) - 1);
  }

  @Override
  public Optional<Step> back(Step step) {
    return search(step, -1, depthOf(step));
  }

  @Override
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

  @Override
  public List<Step> hits(Breakpoint breakpoint) {
    List<Step> hits = new ArrayList<>();
    for (RecordedStep step : steps) {
      if (stopsAt(breakpoint, step)) {
        hits.add(step);
      }
    }
    return hits;
  }

  private static boolean stopsAt(Breakpoint breakpoint, RecordedStep step) {
    SourceSpan span = step.span();
    Optional<Step> previous = step.previousInRule();
    if (step.kind() == Step.Kind.LEAF && previous.isPresent()) {
      // It starts where its first operation does, which has had its stop.
      return false;
    }
    if (breakpoint.column().isPresent()) {
      return isOnLine(breakpoint, span) && span.column() == breakpoint.column().getAsInt();
    }
    if (step.node().ruleSpan().filter(name -> isOnLine(breakpoint, name)).isPresent()) {
      return previous.isEmpty();
    }
    // Going on to the right is the same visit; going back to the left is the next part of a block.
    return isOnLine(breakpoint, span)
        && previous
            .filter(it -> isOnLine(breakpoint, it.span()) && it.span().column() < span.column())
            .isEmpty();
  }

  private static boolean isOnLine(Breakpoint breakpoint, SourceSpan span) {
    return span.line() == breakpoint.line() && span.file().uri().equals(breakpoint.file().uri());
  }

  @Override
  public Optional<Step> stepThatMade(ShapeNode shape) {
    return steps().stream()
        .filter(step -> step.made().filter(shape::equals).isPresent())
        .findFirst();
  }

  @Override
  public List<ShapeNode> leavesBefore(Step step) {
    return leaves.subList(0, steps.get(step.index()).leavesBefore());
  }

  @Override
  public List<Model.Printed> printedBefore(Step step) {
    return steps.subList(0, step.index()).stream()
        .flatMap(earlier -> earlier.printed().stream())
        .toList();
  }
}
