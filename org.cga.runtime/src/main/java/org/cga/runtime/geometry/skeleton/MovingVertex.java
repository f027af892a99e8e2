package org.cga.runtime.geometry.skeleton;

import java.util.List;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;

/** A corner of the wavefront. It moves in a straight line from its birth to its next event. */
final class MovingVertex {
  MovingEdge before;
  MovingEdge after;
  final EventNode origin;
  Vec2 velocity = Vec2.ZERO;
  boolean gone;

  /** Counts the vertices in the order of their births. */
  int serial;

  /** Whether the vertex takes part in the event at hand. */
  boolean involved;

  /** The planes through its birthplace, which it cannot cross a second time. */
  final List<SweptPlane> met;

  private final Vec2 birthplace;
  private final double birth;

  /** Becomes the end of {@code before} and the start of {@code after}, standing still as yet. */
  MovingVertex(MovingEdge before, MovingEdge after, Site site) {
    this.before = before;
    this.after = after;
    origin = site.eventNode();
    birthplace = site.position();
    birth = site.time();
    met = site.sweeps();
    before.end = this;
    after.start = this;
  }

  static boolean haveSameSpeed(SweptPlane one, SweptPlane other) {
    return Math.abs(one.speed - other.speed)
        <= Tolerances.TIE_SHARE * Math.max(one.speed, other.speed);
  }

  /** Takes the velocity that keeps the vertex on the lines of both its edges. */
  void setOff() {
    SweptPlane first = before.sweep;
    SweptPlane second = after.sweep;
    if (first.speed == 0 && second.speed == 0) {
      return;
    }
    if (haveSameSpeed(first, second) && first.normal.dot(second.normal) > 0) {
      // Unlike the general formula, this one holds for edges in line.
      Vec2 sum = first.normal.plus(second.normal);
      velocity = sum.times(2 * first.speed / sum.dot(sum));
    } else {
      velocity = first.velocityOfCrossing(second);
    }
  }

  /** Only such a vertex can run into another edge. */
  boolean isReflex() {
    return before.sweep.direction.cross(after.sweep.direction) < 0;
  }

  Vec2 positionAt(double time) {
    double age = time - birth;
    return new Vec2(birthplace.x() + velocity.x() * age, birthplace.y() + velocity.y() * age);
  }

  double alongAt(Vec2 direction, double time) {
    return direction.dot(birthplace) + direction.dot(velocity) * (time - birth);
  }

  /** Ends the vertex, leaving its path as a crease between the faces on either side. */
  void endAt(EventNode eventNode) {
    gone = true;
    before.sweep.addArc(origin, eventNode);
    after.sweep.addArc(eventNode, origin);
  }
}
