package org.cga.runtime.geometry.rectangle;

import java.util.List;
import org.cga.runtime.geometry.Vec2;

/** A rectangle along the axes. */
record Box(double left, double bottom, double right, double top) {
  /** Zero if it is inside out. */
  double area() {
    return Math.max(0, right - left) * Math.max(0, top - bottom);
  }

  Vec2 center() {
    return new Vec2((left + right) / 2, (bottom + top) / 2);
  }

  /** Counter-clockwise. */
  List<Vec2> corners() {
    return List.of(
        new Vec2(left, bottom), new Vec2(right, bottom), new Vec2(right, top), new Vec2(left, top));
  }

  Box towards(Box other, double share) {
    Vec2 low = new Vec2(left, bottom).towards(new Vec2(other.left, other.bottom), share);
    Vec2 high = new Vec2(right, top).towards(new Vec2(other.right, other.top), share);
    return new Box(low.x(), low.y(), high.x(), high.y());
  }
}
