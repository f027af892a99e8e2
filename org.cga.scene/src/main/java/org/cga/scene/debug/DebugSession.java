package org.cga.scene.debug;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.Value;

/**
 * A position in a traced model, and the breakpoints. Each move gives the new stop, or nothing once
 * it has run past the last step. Not thread-safe.
 */
public final class DebugSession {
  private final Model model;
  private final Trace trace;
  private final Consumer<Model.Printed> console;
  private final Map<StopPoint, NavigableMap<Integer, Stop>> hits = new HashMap<>();
  private List<StopPoint> points = List.of();
  private boolean stopsAtFailure = true;
  private Optional<Stop> current = Optional.empty();

  /** How many printed lines have been shown. Going over their steps again shows none twice. */
  private int linesShown;

  /** The model must have a trace. The console takes each printed line as its step is passed. */
  public DebugSession(Model model, Consumer<Model.Printed> console) {
    this.model = model;
    this.trace = model.trace().orElseThrow();
    this.console = console;
  }

  public Model model() {
    return model;
  }

  public Trace trace() {
    return trace;
  }

  public Optional<Stop> current() {
    return current;
  }

  public void setStopPoints(Collection<StopPoint> newPoints) {
    points = List.copyOf(newPoints);
    hits.keySet().retainAll(points);
  }

  /** Whether running stops where the derivation failed. */
  public void setStopsAtFailure(boolean stops) {
    stopsAtFailure = stops;
  }

  /** Stops at the first step of the start rule. */
  public Optional<Stop> enter() {
    return moveTo(trace.first().map(step -> stopAt(step, Stop.Reason.ENTRY)));
  }

  /** Stops at a step, whatever lies between. */
  public Optional<Stop> goTo(Step step) {
    return moveTo(Optional.of(stopAt(step, Stop.Reason.STEP)));
  }

  /** Runs on to the next breakpoint; before the first stop, from the start. */
  public Optional<Stop> resume() {
    return forward(Optional.empty());
  }

  /** Runs on to a place, unless a breakpoint comes first. It stays if the place does not come. */
  public Optional<Stop> runTo(Breakpoint place) {
    int position = step().map(Step::position).orElse(-1);
    Optional<Step> target =
        trace.hits(place).stream().filter(hit -> hit.position() > position).findFirst();
    return target.isPresent() ? forward(target) : current;
  }

  public Optional<Stop> stepInto() {
    return forward(step().flatMap(trace::into));
  }

  public Optional<Stop> stepOver() {
    return forward(step().flatMap(trace::over));
  }

  public Optional<Stop> stepOut() {
    return forward(step().flatMap(trace::out));
  }

  /**
   * Goes to the previous step of this rule, or to its caller. At the first step it stays, and from
   * past the end it goes to the last step of the start rule.
   */
  public Optional<Stop> stepBack() {
    Optional<Step> target = current.isPresent() ? step().flatMap(trace::back) : lastOfStartRule();
    return target.flatMap(this::goTo).or(this::stayOrEnter);
  }

  /** The attributes are evaluated before the first step, so to enter would be to go on. */
  private Optional<Stop> stayOrEnter() {
    int first = trace.first().map(Step::position).orElse(0);
    return step().filter(step -> step.position() < first).flatMap(this::goTo).or(this::enter);
  }

  /** Goes to the very step before this one, in whatever rule or function that ran. */
  public Optional<Stop> stepBackInto() {
    List<Step> all = trace.timeline();
    Optional<Step> target =
        current.isPresent()
            ? step().flatMap(trace::backInto)
            : all.stream().skip(Math.max(0, all.size() - 1)).findFirst();
    return target.flatMap(this::goTo).or(this::stayOrEnter);
  }

  /**
   * Goes back to the operation that gave the current shape its scope, or else to the first step.
   */
  public Optional<Stop> backToScopeChange() {
    return step()
        .or(this::lastOfStartRule)
        .flatMap(trace::lastScopeChange)
        .flatMap(this::goTo)
        .or(this::stayOrEnter);
  }

  public Optional<Step> lastOfStartRule() {
    return trace.steps().stream()
        .filter(step -> step.caller().isEmpty())
        .reduce((earlier, later) -> later);
  }

  /** Rests past the last step. */
  public void finish() {
    moveTo(Optional.empty());
  }

  /** The positions of all steps at which a breakpoint stops. */
  public NavigableSet<Integer> positionsOf(StopPoint point) {
    return hits.computeIfAbsent(point, this::hitsOf).navigableKeySet();
  }

  /** Runs back to the previous breakpoint, or else to the first step. */
  public Optional<Stop> reverse() {
    int position = step().map(Step::position).orElse(trace.timeline().size());
    Optional<Stop> hit = nearestHits(stops -> stops.lowerEntry(position)).max(byPosition());
    return hit.isPresent() ? moveTo(hit) : stayOrEnter();
  }

  private Optional<Step> step() {
    return current.map(Stop::step);
  }

  /** Goes to the target, unless a breakpoint or the failure comes first. */
  private Optional<Stop> forward(Optional<Step> target) {
    int position = step().map(Step::position).orElse(-1);
    Stream<Stop> interruptions =
        Stream.concat(failureAfter(position), nearestHits(stops -> stops.higherEntry(position)));
    Stream<Stop> arrival = target.stream().map(step -> stopAt(step, Stop.Reason.STEP));
    return moveTo(Stream.concat(interruptions, arrival).min(byPosition()));
  }

  private Stream<Stop> failureAfter(int position) {
    List<Step> steps = trace.timeline();
    if (!stopsAtFailure || position >= steps.size() - 1) {
      return Stream.empty();
    }
    return Stream.of(stopAt(steps.get(steps.size() - 1), Stop.Reason.STEP))
        .filter(stop -> stop.reason() == Stop.Reason.FAILURE);
  }

  private static Comparator<Stop> byPosition() {
    return Comparator.comparingInt(stop -> stop.step().position());
  }

  private Stream<Stop> nearestHits(
      Function<NavigableMap<Integer, Stop>, Map.Entry<Integer, Stop>> nearest) {
    return points.stream()
        .map(point -> nearest.apply(hits.computeIfAbsent(point, this::hitsOf)))
        .filter(Objects::nonNull)
        .map(Map.Entry::getValue);
  }

  /** A condition that cannot be decided stops too, and says why. */
  private NavigableMap<Integer, Stop> hitsOf(StopPoint point) {
    NavigableMap<Integer, Stop> stops = new TreeMap<>();
    int count = 0;
    for (Step step : trace.hits(point.place())) {
      try {
        if (holds(point.condition(), step) && point.counts(++count)) {
          stops.put(step.position(), stopAt(step, Stop.Reason.BREAKPOINT));
        }
      } catch (EvaluationException undecided) {
        String message =
            "The condition '" + point.condition() + "' cannot be tested. " + undecided.getMessage();
        stops.put(step.position(), new Stop(step, Stop.Reason.BREAKPOINT, message));
      }
    }
    return stops;
  }

  private static boolean holds(String condition, Step step) {
    Value value = condition.isEmpty() ? Value.of(true) : step.evaluate(condition);
    if (value instanceof BoolValue truth) {
      return truth.value();
    }
    throw new EvaluationException("It gives a " + value.type() + ", not a bool.");
  }

  private Stop stopAt(Step step, Stop.Reason reason) {
    if (step.kind() != Step.Kind.FAILURE) {
      return new Stop(step, reason, "");
    }
    String message =
        model.diagnostics().stream()
            .filter(Diagnostic::isError)
            .findFirst()
            .orElseThrow()
            .message();
    return new Stop(step, Stop.Reason.FAILURE, message);
  }

  private Optional<Stop> moveTo(Optional<Stop> stop) {
    List<Model.Printed> lines =
        stop.map(it -> trace.printedBefore(it.step())).orElseGet(trace::printed);
    while (linesShown < lines.size()) {
      console.accept(lines.get(linesShown++));
    }
    current = stop;
    return stop;
  }
}
