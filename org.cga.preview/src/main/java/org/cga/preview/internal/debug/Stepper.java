package org.cga.preview.internal.debug;

import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.debug.breakpoints.PlacedBreakpoint;
import org.cga.preview.internal.debug.model.DebugMove;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.ShapeMatcher;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.scene.debug.DebugSession;
import org.cga.scene.debug.Inspection;
import org.cga.scene.debug.Stop;
import org.cga.scene.debug.StopPoint;

/** Moves through the trace of the live model, and words each pause. For one thread at a time. */
final class Stepper {
  /** A shape to stop for, in the model in which the user chose it. */
  record Goal(DerivedModel derived, ShapeNode shape) {}

  private Optional<Goal> goal;
  private Optional<Pause> last = Optional.empty();
  private DerivedModel derived;
  private DebugSession session;
  private List<StopPoint> points = List.of();

  Stepper(Optional<Goal> goal) {
    this.goal = goal;
  }

  /** Takes up a trace that has steps: the first at its first stop, a later one where it was. */
  Pause follow(DerivedModel newDerived, Model model, List<PlacedBreakpoint> breakpoints) {
    derived = newDerived;
    // A pause tells all that was printed before it, so that going back takes lines away.
    session = new DebugSession(model, printed -> {});
    use(breakpoints);
    if (last.isPresent()) {
      return carryOver(last.get());
    }
    if (goal.isPresent()) {
      return runToGoal(goal.get());
    }
    if (session.resume().isPresent()) {
      return pause("");
    }
    session.enter();
    return pause(breakpoints.isEmpty() ? "" : "No breakpoint is reached");
  }

  private Pause runToGoal(Goal wanted) {
    goal = Optional.empty();
    Optional<Step> maker =
        new ShapeMatcher(wanted.derived(), derived)
            .match(wanted.shape())
            .flatMap(session.trace()::stepThatMade);
    maker.ifPresentOrElse(session::goTo, session::enter);
    return pause(maker.isPresent() ? "Makes the chosen shape" : "");
  }

  private Pause carryOver(Pause old) {
    if (old.kind() == Pause.Kind.FINISHED) {
      session.finish();
      return pause("");
    }
    StepMatcher matcher = new StepMatcher(old, derived, session.trace());
    for (Step step : Stop.stackOf(old.step())) {
      Optional<Step> match = matcher.match(step);
      if (match.isPresent()) {
        session.goTo(match.get());
        return pause(
            step.equals(old.step())
                ? ""
                : step.node().equals(old.step().node())
                    ? "That step is gone; this is its caller"
                    : "The shape is gone; this is a rule above it");
      }
    }
    session.enter();
    return pause("The shape is gone; this is the start");
  }

  /** Gives nothing when a finished derivation is told to go on. */
  Optional<Pause> move(DebugMove move, List<PlacedBreakpoint> breakpoints) {
    if (session.current().isEmpty() && !move.isBackwards()) {
      return Optional.empty();
    }
    use(breakpoints);
    move.apply(session);
    return Optional.of(pause(""));
  }

  /** It stays if an edit has meanwhile brought another trace. */
  Pause goTo(Step step) {
    List<Step> steps = session.trace().timeline();
    if (step.position() < steps.size() && steps.get(step.position()).node().equals(step.node())) {
      session.goTo(steps.get(step.position()));
    }
    return pause("");
  }

  Pause runTo(PlacedBreakpoint place, List<PlacedBreakpoint> breakpoints) {
    use(breakpoints);
    Optional<Stop> before = session.current();
    if (before.isPresent()) {
      place.stopPointIn(session.trace()).ifPresent(point -> session.runTo(point.place()));
    }
    return pause(session.current().equals(before) ? "That line does not run after this step" : "");
  }

  private void use(List<PlacedBreakpoint> breakpoints) {
    Trace trace = session.trace();
    points = breakpoints.stream().flatMap(each -> each.stopPointIn(trace).stream()).toList();
    session.setStopPoints(points);
  }

  private Pause pause(String remark) {
    Pause pause = session.current().map(stop -> pauseAt(stop, remark)).orElseGet(this::finished);
    last = Optional.of(pause);
    return pause;
  }

  private Pause pauseAt(Stop stop, String remark) {
    Step step = stop.step();
    boolean isProblem = !stop.message().isEmpty();
    String position =
        String.format(
            Locale.ROOT, "Step %,d of %,d", step.index() + 1, session.trace().steps().size());
    String message =
        Stream.of(
                position,
                resultOf(step),
                remark.isEmpty() ? causeAt(step) : remark,
                session.trace().gap().orElse(""))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  ·  "));
    return new Pause(
        derived,
        session.model(),
        step,
        step,
        session.trace().printedBefore(step),
        isProblem ? Pause.Kind.PROBLEM : Pause.Kind.BEFORE_STEP,
        isProblem ? stop.message() : message);
  }

  private static String resultOf(Step step) {
    if (step.kind() != Step.Kind.VALUE && step.kind() != Step.Kind.RETURN) {
      return "";
    }
    String verb = step.kind() == Step.Kind.VALUE ? "Will give " : "Gave ";
    return step.evaluations()
        .get(0)
        .value()
        .map(value -> verb + Inspection.literal(value))
        .orElse("");
  }

  private String causeAt(Step step) {
    for (StopPoint point : points) {
      NavigableSet<Integer> hits = session.positionsOf(point);
      if (hits.contains(step.position())) {
        return String.format(
            Locale.ROOT,
            "Breakpoint, stop %,d of %,d",
            hits.headSet(step.position(), true).size(),
            hits.size());
      }
    }
    return step.kind() == Step.Kind.LEAF ? "No successor follows, so this becomes a leaf" : "";
  }

  private Pause finished() {
    Step step = session.lastOfStartRule().orElseThrow();
    return new Pause(
        derived,
        session.model(),
        step,
        step,
        session.model().printed(),
        Pause.Kind.FINISHED,
        "Finished. Go back, or resume to end the session.");
  }
}
