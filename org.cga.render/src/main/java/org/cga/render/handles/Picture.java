package org.cga.render.handles;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.cga.render.scene.Pick;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** The measures that handles take in a view. */
record Picture(View view) {
  /** What is foreshortened to less than this share cannot be dragged. */
  static final double LEAST_SHARE = 0.12;

  /** The pixels that a knob needs round it. */
  private static final int MARGIN = 10;

  /** Where a point appears; not finite if it is behind the camera. */
  Vec2 pixel(Vec3 point) {
    return view.project(point).orElse(new Vec2(Double.NaN, Double.NaN));
  }

  /** Whether a knob at a pixel is whole. */
  boolean shows(Vec2 pixel) {
    return pixel.x() >= MARGIN
        && pixel.x() <= view.width() - MARGIN
        && pixel.y() >= MARGIN
        && pixel.y() <= view.height() - MARGIN;
  }

  /** How far a point is in front of the eye, along the line of sight. */
  double depth(Vec3 point) {
    return view.camera().eye().minus(point).dot(view.camera().axes().z());
  }

  double metresPerPixel(Vec3 at) {
    Camera camera = view.camera();
    return camera.visibleHeight()
        / view.height()
        * (camera.parallel() ? 1 : depth(at) / camera.distance());
  }

  /** How a unit vector at a point appears. Its length is 1 if it is not foreshortened. */
  Vec2 heading(Vec3 at, Vec3 direction) {
    return pixel(at.plus(direction.times(metresPerPixel(at)))).minus(pixel(at));
  }

  Vec3 towardsEye(Vec3 from) {
    Camera camera = view.camera();
    return camera.parallel() ? camera.axes().z() : camera.eye().minus(from).normalized();
  }

  /** The unit vector that appears as this one, parallel to the picture. */
  Vec3 inWorld(Vec2 direction) {
    return view.camera().axes().apply(new Vec3(direction.x(), -direction.y(), 0));
  }

  /**
   * How many metres a point must move along a direction to follow a movement of the mouse. It stops
   * short of the vanishing point.
   */
  double metresAlong(Vec3 from, Vec3 direction, Vec2 movement) {
    Vec2 heading = heading(from, direction);
    double flat = movement.dot(heading) / heading.dot(heading) * metresPerPixel(from);
    double approach =
        view.camera().parallel() ? 0 : direction.dot(view.camera().axes().z()) / depth(from);
    return flat / Math.max(0.05, 1 + flat * approach);
  }

  /** The longer side of the rectangle round a box, in pixels. */
  double sizeOf(Box box) {
    List<Vec2> corners = box.corners().stream().map(this::pixel).toList();
    DoubleSummaryStatistics x = corners.stream().mapToDouble(Vec2::x).summaryStatistics();
    DoubleSummaryStatistics y = corners.stream().mapToDouble(Vec2::y).summaryStatistics();
    return Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }

  /**
   * Whether other geometry covers the middle and all corners of a box. What juts out of it a
   * little, as ledges do from a mass, counts as its own.
   */
  boolean hides(Box box) {
    Vec3 middle = box.at(Box.MIDDLE);
    double slack = 0.1 * box.size().length() + 4 * metresPerPixel(middle);
    return Stream.concat(
            Stream.of(middle), box.corners().stream().map(it -> it.towards(middle, 0.1)))
        .allMatch(
            point -> {
              Vec2 pixel = pixel(point);
              return view.pick((int) pixel.x(), (int) pixel.y())
                  .map(Pick::point)
                  .filter(seen -> depth(seen) < depth(point) && !box.holds(seen, slack))
                  .isPresent();
            });
  }
}
