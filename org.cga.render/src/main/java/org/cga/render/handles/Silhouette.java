package org.cga.render.handles;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.Model;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** The outermost points of a model. Seen from any side, they span roughly its convex outline. */
record Silhouette(List<Vec3> points) {
  private static final int MOST_LEAVES = 3000;
  private static final int DIRECTIONS = 40;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  static Silhouette of(Model model) {
    int stride = model.leaves().size() / MOST_LEAVES + 1;
    List<Box> boxes =
        IntStream.iterate(0, index -> index < model.leaves().size(), index -> index + stride)
            .mapToObj(index -> Box.of(model.leaves().get(index), model.origin()))
            .toList();
    return new Silhouette(
        IntStream.range(0, DIRECTIONS)
            .mapToObj(Silhouette::direction)
            .flatMap(
                towards ->
                    boxes.stream()
                        .map(box -> box.furthest(towards))
                        .filter(Vec3::isFinite)
                        .max(Comparator.comparingDouble(towards::dot))
                        .stream())
            .distinct()
            .toList());
  }

  /** These are spread evenly over the sphere. */
  private static Vec3 direction(int index) {
    double y = 1 - (2 * index + 1.0) / DIRECTIONS;
    double radius = Math.sqrt(1 - y * y);
    return new Vec3(
        radius * Math.cos(index * GOLDEN_ANGLE), y, radius * Math.sin(index * GOLDEN_ANGLE));
  }

  /** How many pixels it reaches beyond a pixel in a direction; infinite if the camera is in it. */
  double reach(Picture picture, Vec2 from, Vec2 direction) {
    return points.stream()
        .mapToDouble(point -> picture.pixel(point).minus(from).dot(direction))
        .map(pixels -> Double.isNaN(pixels) ? Double.POSITIVE_INFINITY : pixels)
        .reduce(0, Math::max);
  }
}
