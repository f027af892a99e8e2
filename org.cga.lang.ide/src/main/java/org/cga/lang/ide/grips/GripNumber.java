package org.cga.lang.ide.grips;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.cga.runtime.Model;

/** A grip with one number that moves it. It belongs to the thread of its {@link Grips}. */
public final class GripNumber {
  private final Grip grip;
  private final SourceNumber number;
  private final Function<Trials.Change, Model> trial;
  private final Map<Double, Optional<Track>> tracks = new HashMap<>();
  private final Solver solver;

  /**
   * The outcome of a drag.
   *
   * @param value the number's, with its {@link SourceNumber#sign}
   * @param track where the grip then lies
   * @param arrives false if no value brings it within the tolerance
   */
  public record Drop(double value, Track track, boolean arrives) {}

  GripNumber(
      Grip grip,
      SourceNumber number,
      DoubleUnaryOperator allowed,
      Function<Trials.Change, Model> trial) {
    this.grip = grip;
    this.number = number;
    this.trial = trial;
    tracks.put(number.value() + 0.0, Optional.of(grip.track()));
    solver =
        new Solver(
            number.value(),
            allowed,
            value ->
                trackAt(value)
                    .map(it -> it.travelFrom(grip.track()))
                    .filter(Double::isFinite)
                    .orElse(Double.NaN));
  }

  public SourceNumber source() {
    return number;
  }

  /** Moves the grip from where it was, to within a tolerance. Both are in metres or degrees. */
  public Drop drag(double travel, double tolerance) {
    double value = solver.solve(travel, tolerance);
    Track track = trackAt(value).orElseThrow();
    return new Drop(value, track, Math.abs(track.travelFrom(grip.track()) - travel) <= tolerance);
  }

  /** A small change that moves the grip. */
  Trials.Change nudge() {
    return number.changedTo(solver.nudge().orElseThrow());
  }

  Solver solver() {
    return solver;
  }

  private Optional<Track> trackAt(double value) {
    return tracks.computeIfAbsent(value, it -> grip.trackIn(trial.apply(number.changedTo(it))));
  }
}
