package org.cga.runtime.derive;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;

/** A trace as the {@link StepRecorder} leaves it. */
final class RecordedTrace implements Trace {
  private final List<RecordedStep> steps;
  private final List<TimelineStep> timeline;
  private final List<Timeline.Line> lines;
  private final List<ShapeNode> leaves;
  private final boolean isComplete;

  RecordedTrace(
      List<RecordedStep> steps, Timeline timeline, List<ShapeNode> leaves, boolean isComplete) {
    this.steps = List.copyOf(steps);
    this.timeline = List.copyOf(timeline.steps());
    this.lines = List.copyOf(timeline.lines());
    this.leaves = List.copyOf(leaves);
    this.isComplete = isComplete;
  }

  @Override
  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  @Override
  public List<Step> timeline() {
    return Collections.unmodifiableList(timeline);
  }

  @Override
  public Optional<String> gap() {
    return isComplete
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "Only the first %,d values were recorded, so later functions have no steps.",
                EvaluationRecorder.MOST));
  }

  @Override
  public Optional<Step> first() {
    return search(-1, 1, step -> !step.isAside() || step.kind() == Step.Kind.FAILURE);
  }

  @Override
  public Optional<Step> into(Step step) {
    return next(own(step), 1);
  }

  @Override
  public Optional<Step> backInto(Step step) {
    return next(own(step), -1);
  }

  private Optional<Step> next(TimelineStep from, int direction) {
    return search(from.position(), direction, step -> from.isAside() || !step.isAside());
  }

  @Override
  public Optional<Step> over(Step step) {
    TimelineStep from = own(step);
    int end = endOfCall(from);
    return search(from.position(), 1, it -> it.position() == end || isWithin(it, from.depth()));
  }

  @Override
  public Optional<Step> out(Step step) {
    TimelineStep from = own(step);
    int end = endOfCall(from);
    return search(
        from.position(), 1, it -> end < 0 ? isWithin(it, from.depth() - 1) : it.position() == end);
  }

  @Override
  public Optional<Step> back(Step step) {
    TimelineStep from = own(step);
    return from.opensFrame()
        ? from.caller()
        : search(from.position(), -1, it -> isWithin(it, from.depth()));
  }

  /** Negative in a rule. */
  private static int endOfCall(TimelineStep step) {
    return step instanceof ValueStep inner && inner.frame() != null ? inner.frame().end() : -1;
  }

  private static boolean isWithin(TimelineStep step, int depth) {
    return step.depth() <= depth && step.kind() != Step.Kind.RETURN;
  }

  @Override
  public Optional<Step> lastScopeChange(Step step) {
    return own(step).owner().lastScopeChange();
  }

  private TimelineStep own(Step step) {
    return timeline.get(step.position());
  }

  private Optional<Step> search(int from, int direction, Predicate<TimelineStep> wanted) {
    for (int at = from + direction; at >= 0 && at < timeline.size(); at += direction) {
      if (wanted.test(timeline.get(at))) {
        return Optional.of(timeline.get(at));
      }
    }
    return Optional.empty();
  }

  @Override
  public List<Step> hits(Breakpoint breakpoint) {
    return BreakpointHits.in(timeline, breakpoint);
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
    return printedBefore(step.position());
  }

  @Override
  public List<Model.Printed> printed() {
    return printedBefore(timeline.size());
  }

  private List<Model.Printed> printedBefore(int position) {
    return lines.stream()
        .takeWhile(line -> line.shownFrom() <= position)
        .map(Timeline.Line::printed)
        .toList();
  }
}
