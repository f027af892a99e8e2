package org.cga.preview.internal.session;

/** How many steps of the derivation are shown. */
public final class ShownDepth {
  /** The limit that shows the finished model. */
  public static final int ALL = Integer.MAX_VALUE;

  private final PreviewEvents events;
  private int limit = ALL;

  public ShownDepth(PreviewEvents events, PreviewInput input) {
    this.events = events;
    input.onClear(() -> limit = ALL);
  }

  public int limit() {
    return limit;
  }

  public void setLimit(int steps) {
    limit = steps;
    events.fire(PreviewEvents.Change.DEPTH);
  }
}
