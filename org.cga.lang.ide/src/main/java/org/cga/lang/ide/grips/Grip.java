package org.cga.lang.ide.grips;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.resource.SourceSpan;

/** One thing about an operation that can be dragged. It is equal only to itself. */
public final class Grip {
  private final Making making;
  private final Draft draft;
  private final Track track;

  /**
   * What the kind of its operation decides.
   *
   * @param isMinor whether it would mostly be in the way
   * @param values the arguments or sizes that may move it, the likeliest first
   * @param gauge finds it in a trace, in model coordinates
   */
  record Draft(
      String name,
      boolean isMinor,
      List<Argument> values,
      Function<Model, Optional<Track>> gauge) {}

  /** An evaluated float, or one element of an array. */
  record Argument(Evaluation evaluation, SizeMode mode, OptionalInt element) {}

  private Grip(Making making, Draft draft, Track track) {
    this.making = making;
    this.draft = draft;
    this.track = track;
  }

  static Optional<Grip> of(Making making, Draft draft, Model model) {
    return trackIn(model, draft).map(track -> new Grip(making, draft, track));
  }

  private static Optional<Track> trackIn(Model model, Draft draft) {
    return canBeReadFrom(model)
        ? draft.gauge.apply(model).map(track -> track.moved(model.origin()))
        : Optional.empty();
  }

  /** Whether its trace has all steps with their values. */
  static boolean canBeReadFrom(Model model) {
    return !model.failed() && model.trace().orElseThrow().gap().isEmpty();
  }

  /** Such as {@code cut 2 of split in Floor}. */
  public String title() {
    return "%s of %s in %s"
        .formatted(draft.name, making.use().name(), making.step().node().symbol());
  }

  public SourceSpan operation() {
    return making.step().span();
  }

  /** In the world's coordinates. */
  public Track track() {
    return track;
  }

  /** Whether it is a cut far from the shape, or a number that does nothing so far. */
  public boolean isMinor() {
    return draft.isMinor;
  }

  List<Argument> values() {
    return draft.values;
  }

  Route route() {
    return making.site().route();
  }

  /** Empty if that derivation has no such grip. */
  Optional<Track> trackIn(Model model) {
    return trackIn(model, draft);
  }

  @Override
  public String toString() {
    return title();
  }
}
