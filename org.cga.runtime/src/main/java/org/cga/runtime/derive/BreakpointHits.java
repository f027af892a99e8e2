package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.FunctionCall;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;

/** Finds the steps at which one breakpoint stops. */
final class BreakpointHits {
  private final Breakpoint breakpoint;
  private final Set<FunctionCall> visited = new HashSet<>();

  private BreakpointHits(Breakpoint breakpoint) {
    this.breakpoint = breakpoint;
  }

  static List<Step> in(List<TimelineStep> timeline, Breakpoint breakpoint) {
    BreakpointHits finder = new BreakpointHits(breakpoint);
    List<Step> hits = new ArrayList<>();
    for (TimelineStep step : timeline) {
      if (finder.stopsAt(step)) {
        hits.add(step);
      }
    }
    return hits;
  }

  private boolean stopsAt(TimelineStep step) {
    if (step.kind() == Step.Kind.RETURN) {
      return false;
    }
    if (step instanceof ValueStep inner && inner.frame() != null) {
      return stopsInFunction(inner);
    }
    if (breakpoint.column().isEmpty()
        && step.node().ruleSpan().filter(this::isOnLine).isPresent()) {
      return step.opensFrame();
    }
    return step instanceof RecordedStep own && stopsAtOperation(own);
  }

  private boolean stopsAtOperation(RecordedStep step) {
    SourceSpan span = step.span();
    Optional<Step> previous = step.previousInRule();
    if (step.kind() == Step.Kind.LEAF && previous.isPresent()) {
      // It starts where its first operation does, which has had its stop.
      return false;
    }
    if (breakpoint.column().isPresent()) {
      return isAtColumn(span);
    }
    // Going on to the right is the same visit; going back to the left is the next part of a block.
    return isOnLine(span)
        && previous
            .filter(it -> isOnLine(it.span()) && it.span().column() < span.column())
            .isEmpty();
  }

  /** As in a rule, the line of a branch is reached only if the branch is taken. */
  private boolean stopsInFunction(ValueStep step) {
    if (breakpoint.column().isPresent()) {
      return isAtColumn(step.span());
    }
    if (isOnLine(step.frame().span())) {
      return step.opensFrame();
    }
    return isOnLine(step.span())
        && !(step.evaluation().role() instanceof Role.Guard guard && guard.sharesLine())
        && visited.add(step.frame());
  }

  private boolean isAtColumn(SourceSpan span) {
    return isOnLine(span) && span.column() == breakpoint.column().getAsInt();
  }

  private boolean isOnLine(SourceSpan span) {
    return span.line() == breakpoint.line() && span.file().uri().equals(breakpoint.file().uri());
  }
}
