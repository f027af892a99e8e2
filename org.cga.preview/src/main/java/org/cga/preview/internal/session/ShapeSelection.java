package org.cga.preview.internal.session;

/** The shapes that are selected in all views. They are found again in each new model. */
public final class ShapeSelection {
  private final PreviewEvents events;
  private Selection current = Selection.NONE;

  public ShapeSelection(PreviewEvents events, PreviewInput input, LiveModel live) {
    this.events = events;
    input.onClear(() -> current = Selection.NONE);
    live.onSuccession((old, next) -> current = current.carriedOver(old, next));
  }

  public Selection current() {
    return current;
  }

  public void select(Selection chosen) {
    current = chosen;
    events.fire(PreviewEvents.Change.SELECTION);
  }
}
