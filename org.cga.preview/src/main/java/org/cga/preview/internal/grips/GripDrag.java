package org.cga.preview.internal.grips;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.ui.services.IServiceLocator;

/**
 * One drag of a grip, as one edit of the text. It goes by the model in which it began. The mouse
 * may be ahead of the solving, so the drag ends only when the last place has been solved for.
 */
final class GripDrag {
  /** A rounder number is worth so many pixels. */
  private static final double TOLERANCE = 2;

  private final Knob knob;
  private final GripNumber number;
  private final DoubleFunction<Edit> edits;
  private final SourceEdits.Gesture gesture;
  private final GripWork work;
  private final NumberMark mark;
  private final Runnable onNews;
  private OptionalDouble waiting = OptionalDouble.empty();
  private Optional<GripNumber.Drop> drop = Optional.empty();
  private boolean isSolving;
  private boolean isReleased;
  private volatile boolean isOver;

  private GripDrag(
      Knob knob,
      GripNumber number,
      DoubleFunction<Edit> edits,
      SourceEdits.Gesture gesture,
      GripWork work,
      NumberMark mark,
      Runnable onNews) {
    this.knob = knob;
    this.number = number;
    this.edits = edits;
    this.gesture = gesture;
    this.work = work;
    this.mark = mark;
    this.onNews = onNews;
  }

  /**
   * Shows the number in its editor. Empty, with the reason in the status line, if it cannot be
   * changed.
   */
  static Optional<GripDrag> begin(
      Knob knob,
      GripNumber number,
      IServiceLocator services,
      GripWork work,
      NumberMark mark,
      Runnable onNews) {
    SourceSpan place = number.source().place();
    services.getService(SourceLink.class).revealCurrent(place, false);
    Optional<String> text =
        Locations.of(place.file().uri())
            .flatMap(Locations::bufferOf)
            .map(it -> it.getDocument().get());
    Optional<DoubleFunction<Edit>> edits = text.flatMap(number.source()::editsOf);
    if (edits.isEmpty()) {
      StatusLine.showError(place.file().name() + " has changed meanwhile. Try again.");
      return Optional.empty();
    }
    return services
        .getService(SourceEdits.class)
        .begin("Drag", place.file(), text.orElseThrow())
        .map(gesture -> new GripDrag(knob, number, edits.get(), gesture, work, mark, onNews));
  }

  GripNumber number() {
    return number;
  }

  /** What the text says now; empty before the first change. */
  Optional<GripNumber.Drop> drop() {
    return drop;
  }

  boolean isOver() {
    return isOver;
  }

  void moveTo(double travel) {
    waiting = OptionalDouble.of(travel);
    goOn();
  }

  void release() {
    isReleased = true;
    goOn();
  }

  void cancel() {
    if (!isOver) {
      isOver = true;
      gesture.cancel();
    }
  }

  private void goOn() {
    if (isSolving || isOver) {
      return;
    }
    if (waiting.isPresent()) {
      double travel = waiting.getAsDouble();
      waiting = OptionalDouble.empty();
      isSolving = true;
      work.run(
          () -> isOver,
          () -> number.drag(travel, TOLERANCE * knob.figure().perPixel()),
          this::solved);
    } else if (isReleased) {
      isOver = true;
      gesture.end();
    }
  }

  private void solved(Optional<GripNumber.Drop> outcome) {
    isSolving = false;
    if (outcome.isPresent()) {
      drop = outcome;
      Edit edit = edits.apply(outcome.get().value());
      gesture.replace(List.of(edit));
      mark.show(number.source().place(), edit.span().start(), edit.replacement().length());
    }
    goOn();
    onNews.run();
  }
}
