package org.cga.lang.ide.graph.layout;

import java.util.List;
import org.cga.lang.ide.graph.Edge;
import org.cga.runtime.geometry.Vec2;

/** An edge as level and upright stretches, from an outlet to an inlet. */
public record Wire(Edge edge, List<Vec2> points) {
  double distanceTo(Vec2 point) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 1; index < points.size(); index++) {
      Vec2 from = points.get(index - 1);
      Vec2 to = points.get(index);
      least =
          Math.min(
              least,
              Math.hypot(gap(point.x(), from.x(), to.x()), gap(point.y(), from.y(), to.y())));
    }
    return least;
  }

  private static double gap(double value, double one, double other) {
    return Math.max(0, Math.max(Math.min(one, other) - value, value - Math.max(one, other)));
  }
}
