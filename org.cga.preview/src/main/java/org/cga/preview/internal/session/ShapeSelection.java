package org.cga.preview.internal.session;

/** The shapes that are selected in all views. They are found again in each new model. */
public final class ShapeSelection {
  private final PreviewEvents events;
  private SelectedShapes current = SelectedShapes.NONE;

  public ShapeSelection(PreviewEvents events, PreviewInput input, LiveModel live) {
    this.events = events;
    input.onClear(() -> current = SelectedShapes.NONE);
    live.onSuccession((old, next) -> current = current.carriedOver(old, next));
  }

  public SelectedShapes current() {
    return current;
  }

  public void select(SelectedShapes chosen) {
    current = chosen;
    events.fire(PreviewEvents.Change.SELECTION);
  }
}
