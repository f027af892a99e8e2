package org.cga.preview.internal.session;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.ShapeNode;

/** The selected shapes of the live model, and where the user chose them. */
public record SelectedShapes(List<ShapeNode> shapes, Origin origin) {
  public static final SelectedShapes NONE = new SelectedShapes(List.of(), Origin.KEPT);

  /** More shapes than this are not looked for again after an edit. */
  private static final int MOST_CARRIED_OVER = 5000;

  /** The place that already shows a selection, and so need not reveal it. */
  public enum Origin {
    HIERARCHY,
    PREVIEW,
    CARET,
    /** Whole initial shapes, by a click, a box, the table or a condition. */
    SCENE,
    /** A message or other text that reveals its own source. */
    LINK,
    /** What a grip would move. It is only shown in the preview, and never selected. */
    GRIP,
    /** Taken over from the model before the last edit. */
    KEPT
  }

  public static SelectedShapes of(ShapeNode shape, Origin origin) {
    return new SelectedShapes(List.of(shape), origin);
  }

  /** The selected shape if there is just one. */
  public Optional<ShapeNode> single() {
    return shapes.size() == 1 ? Optional.of(shapes.get(0)) : Optional.empty();
  }

  /** The shapes that stand in the same places of a newer model. The caret's are let go. */
  SelectedShapes carriedOver(DerivedModel from, DerivedModel to) {
    if (origin == Origin.CARET || shapes.size() > MOST_CARRIED_OVER) {
      return NONE;
    }
    ShapeMatcher matcher = new ShapeMatcher(from, to);
    return new SelectedShapes(
        shapes.stream().flatMap(shape -> matcher.match(shape).stream()).toList(), Origin.KEPT);
  }
}
