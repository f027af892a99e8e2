package org.cga.preview.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;

/** A value with the ones before it, and those that were undone. For the UI thread. */
public final class History<T> {
  private static final int MOST_STEPS = 200;

  /** The value on the other side of a change. */
  private record Step<T>(String label, long order, T value) {}

  private final Deque<Step<T>> done = new ArrayDeque<>();
  private final Deque<Step<T>> undone = new ArrayDeque<>();
  private final Drags drags = Drags.ofDisplay();
  private OptionalInt lastDrag = OptionalInt.empty();
  private T current;

  History(T first) {
    current = first;
  }

  T current() {
    return current;
  }

  /** Tells whether the value is new. What one drag of a slider or a handle changes is one step. */
  boolean change(String label, T next) {
    if (next.equals(current)) {
      return false;
    }
    OptionalInt drag = drags.current();
    if (drag.isEmpty() || !drag.equals(lastDrag) || !undoLabel().equals(Optional.of(label))) {
      done.push(new Step<>(label, Undoable.nextOrder(), current));
    }
    if (done.size() > MOST_STEPS) {
      done.removeLast();
    }
    undone.clear();
    lastDrag = drag;
    current = next;
    return true;
  }

  /** Goes on with the last step, whatever the mouse does. One that is left with no change goes. */
  boolean amend(T next) {
    if (next.equals(current)) {
      return false;
    }
    current = next;
    lastDrag = OptionalInt.empty();
    if (next.equals(done.element().value)) {
      done.pop();
    }
    return true;
  }

  public Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(Step::label);
  }

  Optional<Undoable> toUndo(Runnable undo) {
    return Optional.ofNullable(done.peek()).map(step -> new Undoable(step.label, step.order, undo));
  }

  Optional<Undoable> toRedo(Runnable redo) {
    return Optional.ofNullable(undone.peek())
        .map(step -> new Undoable(step.label, step.order, redo));
  }

  boolean undo() {
    return move(done, undone);
  }

  boolean redo() {
    return move(undone, done);
  }

  private boolean move(Deque<Step<T>> from, Deque<Step<T>> to) {
    if (from.isEmpty()) {
      return false;
    }
    Step<T> step = from.pop();
    to.push(new Step<>(step.label, step.order, current));
    current = step.value;
    lastDrag = OptionalInt.empty();
    return true;
  }
}
