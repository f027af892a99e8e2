package org.cga.runtime.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;

/** Puts the steps of functions between those of the rules, in the order in which they ran. */
final class Timeline {
  /** A printed line, and the position of the first step that comes after it. */
  record Line(Model.Printed printed, int shownFrom) {}

  /** An evaluation whose parts are being placed. Functions recurse too deeply for Java's stack. */
  private static final class Visit {
    private final RecordedEvaluation evaluation;
    private final Iterator<RecordedEvaluation> parts;
    private final TimelineStep step;
    private final ValueStep.Frame frame;
    private ValueStep.Frame entered;

    /** The step under way is null above the start rule, and the frame in a rule. */
    Visit(RecordedEvaluation evaluation, TimelineStep step, ValueStep.Frame frame) {
      this.evaluation = evaluation;
      this.parts = evaluation.children().iterator();
      this.step = step;
      this.frame = frame;
    }
  }

  private final List<TimelineStep> steps = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<RecordedEvaluation, Model.Printed> printers;
  private final Set<Model.Printed> placedLines = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The latest step whose evaluation never ended; null if there is none. */
  private ValueStep unfinished;

  /** The map has the line that each call of {@code print} in an expression printed. */
  Timeline(Map<RecordedEvaluation, Model.Printed> printers) {
    this.printers = printers;
  }

  List<TimelineStep> steps() {
    return steps;
  }

  List<Line> lines() {
    return lines;
  }

  /** Adds the next step of the rules, with what was evaluated on the way to it and for it. */
  void add(RecordedStep step) {
    step.leading().forEach(evaluation -> addBefore(step, evaluation));
    if (step.kind() == Step.Kind.FAILURE) {
      step.own().forEach(evaluation -> addBefore(step, evaluation));
      addFailure(step);
    } else {
      appendToRule(step);
      step.own().forEach(evaluation -> addParts(step, evaluation, step));
    }
    step.printed().forEach(this::addLine);
  }

  /** A rule's condition or variable is a step only if there is a function to step into. */
  private void addBefore(RecordedStep owner, RecordedEvaluation evaluation) {
    if (evaluation.role() instanceof Role.Initial && owner.opensTrace()) {
      addParts(owner, evaluation, null);
    } else if (evaluation.callsFunction()) {
      ValueStep step =
          new ValueStep(evaluation.span().orElse(owner.span()), owner, null, evaluation);
      appendToRule(step);
      addParts(owner, evaluation, step);
    } else {
      addParts(owner, evaluation, owner);
    }
  }

  private void addFailure(RecordedStep step) {
    if (unfinished == null) {
      appendToRule(step);
    } else {
      step.setPosition(steps.size());
      append(new ValueStep(Step.Kind.FAILURE, step.span(), unfinished, unfinished.evaluation()));
    }
  }

  private void appendToRule(TimelineStep step) {
    step.owner().offerOpener(step);
    append(step);
  }

  private void append(TimelineStep step) {
    step.setPosition(steps.size());
    steps.add(step);
  }

  private void addParts(RecordedStep owner, RecordedEvaluation whole, TimelineStep step) {
    whole.setStep(step == null ? owner : step);
    Deque<Visit> visits = new ArrayDeque<>(List.of(new Visit(whole, step, null)));
    while (!visits.isEmpty()) {
      Visit visit = visits.peek();
      if (visit.parts.hasNext()) {
        visits.push(enter(owner, visit, visit.parts.next()));
      } else {
        leave(visits.pop());
      }
    }
  }

  private Visit enter(RecordedStep owner, Visit outer, RecordedEvaluation part) {
    if (outer.entered == null && part.probe().callee().isPresent()) {
      boolean isAside =
          outer.evaluation.role() instanceof Role.Initial
              || (outer.step != null && outer.step.isAside());
      outer.entered = new ValueStep.Frame(part, outer.step, isAside, steps.size());
    }
    ValueStep.Frame frame = outer.entered != null ? outer.entered : outer.frame;
    if (frame == null || !part.probe().isStop()) {
      return new Visit(part, outer.step, frame);
    }
    ValueStep step = new ValueStep(part.probe().span().orElse(frame.span()), owner, frame, part);
    append(step);
    part.setStep(step);
    unfinished = part.value().isEmpty() ? step : unfinished;
    return new Visit(part, step, frame);
  }

  private void leave(Visit visit) {
    RecordedEvaluation evaluation = visit.evaluation;
    if (printers.containsKey(evaluation)) {
      addLine(printers.get(evaluation));
    }
    if (visit.entered == null) {
      return;
    }
    visit.entered.setEnd(steps.size());
    if (evaluation.value().isPresent() && !(evaluation.role() instanceof Role.Initial)) {
      SourceSpan call = evaluation.probe().span().orElse(visit.step.span());
      append(new ValueStep(Step.Kind.RETURN, call, visit.step, evaluation));
    }
  }

  private void addLine(Model.Printed line) {
    if (placedLines.add(line)) {
      lines.add(new Line(line, steps.size()));
    }
  }
}
