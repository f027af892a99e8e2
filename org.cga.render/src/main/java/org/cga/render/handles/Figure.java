package org.cga.render.handles;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;

/**
 * A handle as it lies on one shape in one picture.
 *
 * @param scope the edges of that shape's scope, to show while the mouse is on the handle
 * @param length what a linear handle measures, in metres
 */
public record Figure(
    Handle handle, List<Mark> marks, List<Knob> knobs, List<Mark> scope, OptionalDouble length) {
  /**
   * A line through points, or the area within them.
   *
   * @param color as {@code 0xRRGGBB}
   * @param width of a line; 0 for an area
   */
  public record Mark(List<Vec2> points, int color, int width, double opacity) {}

  /**
   * A place to press.
   *
   * @param grab starts a drag with the mouse at a pixel
   * @param clicked the value after a click, if that sets one
   */
  public record Knob(Vec2 at, Function<Vec2, Drag> grab, Optional<Value> clicked) {}

  /** One drag of a knob. It goes by the picture in which it began, whatever the model does. */
  @FunctionalInterface
  public interface Drag {
    /** The value for the mouse's new place, before any rounding or range. */
    Value moveTo(Vec2 mouse);

    /** What to draw in place of the figure meanwhile; nothing if the figure follows the value. */
    default List<Mark> marks() {
      return List.of();
    }
  }
}
