package org.cga.preview.internal.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.ShapeMatcher;
import org.cga.preview.internal.session.TextShift;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.SourceSpan;

/** Finds the steps of a pause again in the trace of edited rules or changed settings. */
final class StepMatcher {
  private final Pause old;
  private final DerivedModel derived;
  private final Trace trace;
  private final ShapeMatcher shapes;

  StepMatcher(Pause old, DerivedModel derived, Trace trace) {
    this.old = old;
    this.derived = derived;
    this.trace = trace;
    this.shapes = new ShapeMatcher(old.derived(), derived);
  }

  /**
   * The same visit to the same source, on the shape in the same place of the tree. If that source
   * no longer runs, the next that does, or the rule's last. Empty if the shape is gone.
   */
  Optional<Step> match(Step step) {
    return step.call().isPresent()
            || step.kind() == Step.Kind.VALUE
            || step.kind() == Step.Kind.RETURN
        ? matchInExpression(step)
        : matchInRule(step);
  }

  /** Here there is no next best: if the visit is gone, its caller is. */
  private Optional<Step> matchInExpression(Step step) {
    Trace oldTrace = old.model().trace().orElseThrow();
    int visit = visits(oldTrace, step.node(), step, step.span().offset()).indexOf(step);
    return shapes
        .match(step.node())
        .flatMap(
            shape ->
                visits(trace, shape, step, shifted(step.span())).stream().skip(visit).findFirst());
  }

  private static List<Step> visits(Trace trace, ShapeNode shape, Step like, int offset) {
    return trace.timeline().stream()
        .filter(step -> step.kind() == like.kind() && step.span().offset() == offset)
        .filter(step -> step.node().equals(shape))
        .filter(step -> step.span().file().uri().equals(like.span().file().uri()))
        .toList();
  }

  private Optional<Step> matchInRule(Step step) {
    List<Step> candidates =
        shapes.match(step.node()).map(shape -> stepsOn(shape, trace)).orElse(List.of());
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    int offset = shifted(step.span());
    int nearest =
        candidates.stream()
            .mapToInt(candidate -> candidate.span().offset())
            .filter(start -> start >= offset)
            .min()
            .orElse(candidates.get(candidates.size() - 1).span().offset());
    List<Step> visits = startingAt(nearest, candidates);
    List<Step> oldSteps = stepsOn(step.node(), old.model().trace().orElseThrow());
    int visit = startingAt(step.span().offset(), oldSteps).indexOf(step);
    return Optional.of(visits.get(Math.min(visit, visits.size() - 1)));
  }

  private int shifted(SourceSpan span) {
    Optional<Path> file = Locations.of(span.file().uri());
    Optional<String> before = file.map(old.derived().texts()::get);
    Optional<String> after = file.map(derived.texts()::get);
    return before.isPresent() && after.isPresent()
        ? TextShift.between(before.get(), after.get()).toNew(span.offset())
        : span.offset();
  }

  private static List<Step> stepsOn(ShapeNode shape, Trace trace) {
    return trace.steps().stream().filter(step -> step.node().equals(shape)).toList();
  }

  private static List<Step> startingAt(int offset, List<Step> steps) {
    return steps.stream().filter(step -> step.span().offset() == offset).toList();
  }
}
