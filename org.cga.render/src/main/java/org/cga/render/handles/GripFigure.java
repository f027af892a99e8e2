package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cga.render.handles.Figure.Mark;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * A grip on an operation, as it lies in one picture.
 *
 * @param at the middle of its knob
 * @param guides what to draw besides while the mouse is on it
 * @param perPixel the metres or degrees that one pixel of the mouse's way is
 * @param grab for the pixel at which a drag starts, the metres or degrees to each later one
 */
public record GripFigure(
    Vec2 at,
    List<Mark> marks,
    List<Mark> guides,
    double perPixel,
    Function<Vec2, ToDoubleFunction<Vec2>> grab) {
  private static final int COLOR = 0x1468d6;
  private static final double GUIDE_PIXELS = 60;

  /**
   * A knob that slides along a unit vector; empty if that points too much at the eye.
   *
   * @param arm how many pixels it stands off its point, in that direction
   * @param aside how many it stands to the left of that
   */
  public static Optional<GripFigure> sliding(
      View view, Vec3 point, Vec3 direction, List<Vec3> outline, double arm, double aside) {
    Picture picture = new Picture(view);
    Vec2 heading = picture.heading(point, direction);
    if (!(heading.length() >= Picture.LEAST_SHARE)) {
      return Optional.empty();
    }
    Vec2 way = heading.normalized();
    Vec2 foot = picture.pixel(point);
    Vec2 at = foot.plus(way.times(arm)).plus(way.turnedLeft().times(aside));
    List<Mark> marks = new ArrayList<>(List.of(line(List.of(foot, at), 1)));
    marks.addAll(Sketch.doubleArrow(at, way, COLOR));
    List<Mark> guides = new ArrayList<>();
    guides.add(
        line(List.of(at.minus(way.times(GUIDE_PIXELS)), at.plus(way.times(GUIDE_PIXELS))), 1));
    if (!outline.isEmpty()) {
      guides.add(line(outline.stream().map(picture::pixel).toList(), 2));
    }
    return Optional.of(
        new GripFigure(
            at,
            marks,
            guides,
            picture.metresPerPixel(point) / heading.length(),
            from -> mouse -> picture.metresAlong(point, direction, mouse.minus(from))));
  }

  /**
   * A knob on a circle of so many pixels; empty if that is seen edge-on.
   *
   * @param zero the unit vector at 0 degrees, and {@code quarter} that at 90
   */
  public static Optional<GripFigure> turning(
      View view, Vec3 centre, Vec3 zero, Vec3 quarter, double degrees, double radius) {
    Picture picture = new Picture(view);
    Circle circle = Circle.round(picture, centre, zero, quarter, radius);
    if (!(Math.abs(circle.zero().cross(circle.quarter()))
        >= Picture.LEAST_SHARE * radius * radius)) {
      return Optional.empty();
    }
    Vec2 at = circle.at(degrees);
    List<Mark> marks = new ArrayList<>();
    marks.add(line(List.of(circle.at(0), circle.centre(), at), 1));
    marks.add(line(circle.arc(degrees % 360), 2));
    marks.addAll(Sketch.doubleArrow(at, circle.headingAt(degrees), COLOR));
    return Optional.of(
        new GripFigure(
            at,
            marks,
            List.of(line(circle.arc(360), 1)),
            Math.toDegrees(1 / radius),
            from -> {
              Winding winding = new Winding(circle.inPlane(from));
              return mouse -> winding.moveTo(circle.inPlane(mouse));
            }));
  }

  /** Whether its knob is whole in a picture. */
  public boolean isIn(View view) {
    return new Picture(view).shows(at);
  }

  private static Mark line(List<Vec2> points, int width) {
    return new Mark(points, COLOR, width, 1);
  }
}
