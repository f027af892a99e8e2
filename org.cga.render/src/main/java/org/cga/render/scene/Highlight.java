package org.cga.render.scene;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;

/**
 * Shapes that stand out from their {@link Scene}. An inner shape shows the outline of its own
 * geometry round whatever came of it. Immutable.
 */
public final class Highlight {
  public static final Highlight NONE = Scene.EMPTY.highlight(List.of());

  /** What becomes of the rest of the scene. */
  public enum Rest {
    SHOWN,
    /** Pale, and the highlighted shapes show through it. */
    GHOSTED,
    HIDDEN
  }

  private final Selection selection;
  private final Rest rest;

  Highlight(Selection selection, Rest rest) {
    this.selection = selection;
    this.rest = rest;
  }

  public Highlight with(Rest newRest) {
    return new Highlight(selection, newRest);
  }

  /** What becomes of the rest. With no shapes, all is shown. */
  public Rest rest() {
    return selection.isEmpty() ? Rest.SHOWN : rest;
  }

  /** The box round the shapes and all that came of them; empty if there are none. */
  public Optional<Bounds> bounds() {
    return selection.bounds();
  }

  public Selection selection() {
    return selection;
  }
}
