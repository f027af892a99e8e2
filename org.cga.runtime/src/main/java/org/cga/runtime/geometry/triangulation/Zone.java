package org.cga.runtime.geometry.triangulation;

import org.cga.runtime.geometry.Vec2;

/**
 * A counter-clockwise triangle, or the segment or point that it has shrunk to, with room round it
 * for all that {@link PointPredicates} take to touch it.
 */
final class Zone {
  private static final double TOLERANCES_OF_ROOM = 4;

  private final Vec2 first;
  private final Vec2 second;
  private final Vec2 third;
  private final Box box = new Box();
  private final double room;

  Zone(Vec2 first, Vec2 second, Vec2 third, PointPredicates tolerance) {
    this.first = first;
    this.second = second;
    this.third = third;
    box.cover(first);
    box.cover(second);
    box.cover(third);
    room = TOLERANCES_OF_ROOM * tolerance.distance();
  }

  static Zone along(Vec2 from, Vec2 to, PointPredicates tolerance) {
    return new Zone(from, to, to, tolerance);
  }

  Box box() {
    return box;
  }

  boolean meets(Box other) {
    return other.left <= box.right + room
        && other.right >= box.left - room
        && other.bottom <= box.top + room
        && other.top >= box.bottom - room
        && reachesLeftOf(first, second, other)
        && reachesLeftOf(second, third, other)
        && reachesLeftOf(third, first, other);
  }

  private boolean reachesLeftOf(Vec2 from, Vec2 to, Box other) {
    double alongX = to.x() - from.x();
    double alongY = to.y() - from.y();
    double leftmostX = (alongY > 0 ? other.left : other.right) - from.x();
    double leftmostY = (alongX > 0 ? other.top : other.bottom) - from.y();
    double size = box.right - box.left + box.top - box.bottom + room;
    return alongX * leftmostY - alongY * leftmostX >= -room * size;
  }
}
