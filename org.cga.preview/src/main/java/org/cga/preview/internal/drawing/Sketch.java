package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.TypedLength;
import org.cga.runtime.geometry.Vec2;

/** The points that have been set of a run of streets, or of a shape that is not yet closed. */
record Sketch(Tool tool, List<Vec2> points) {
  Sketch {
    points = List.copyOf(points);
  }

  static Sketch blank(Tool tool) {
    return new Sketch(tool, List.of());
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  Optional<Vec2> end() {
    return points.stream().reduce((earlier, later) -> later);
  }

  Vec2 last() {
    return end().orElseThrow();
  }

  Sketch with(Vec2 next) {
    return new Sketch(tool, Stream.concat(points.stream(), Stream.of(next)).toList());
  }

  Sketch withoutLast() {
    return new Sketch(tool, points.subList(0, points.size() - 1));
  }

  /** Whether it is a rectangle that has its first edge. */
  boolean lacksDepth() {
    return tool == Tool.RECTANGLE && points.size() == 2;
  }

  /** Where a polygon can be closed. */
  Optional<Vec2> closing() {
    return points.stream().filter(any -> tool == Tool.POLYGON && points.size() > 2).findFirst();
  }

  /**
   * The point that a pointer stands for. A rectangle's third corner is square to its first edge.
   */
  Vec2 towards(Vec2 pointer) {
    return lacksDepth()
        ? last().plus(across().times(across().dot(pointer.minus(last()))))
        : pointer;
  }

  /** The point at a typed length. Throws an {@link IllegalArgumentException} for the user. */
  Vec2 typed(Vec2 pointer, String length) {
    if (!lacksDepth()) {
      return TypedLength.end(last(), pointer, length);
    }
    double side = across().dot(pointer.minus(last())) < 0 ? -1 : 1;
    return last().plus(across().times(side * TypedLength.metres(length)));
  }

  /** The corners of the shape that would be, with one more point. */
  List<Vec2> cornersWith(Vec2 next) {
    Sketch longer = with(next);
    return (lacksDepth() ? longer.with(points.get(0).plus(next.minus(last()))) : longer).points;
  }

  /** Without the ends of streets that are gone, as after Undo. */
  Sketch keptIn(Drawing drawing) {
    boolean isGone =
        tool == Tool.STREET
            && points.size() > 1
            && drawing.streetAt(last(), Drafting.TOUCH).isEmpty();
    return isGone ? withoutLast().keptIn(drawing) : this;
  }

  private Vec2 across() {
    return last().minus(points.get(0)).normalized().turnedLeft();
  }
}
