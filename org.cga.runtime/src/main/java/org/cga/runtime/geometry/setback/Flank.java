package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Segment;

/**
 * One end of a strip: a line that rises from a corner of the border to the strip's depth.
 *
 * <ul>
 *   <li>Where the border turns by less than 45 degrees, it halves the angle.
 *   <li>At a sharper convex corner it follows the border, so that the strip leaves no gap.
 *   <li>At a sharper concave corner it runs to where the two set-back edges meet. A long point is
 *       cut off.
 * </ul>
 *
 * <p>It is worked out with the corner as the origin, x pointing away from the strip and y inwards.
 */
final class Flank {
  /** The sine and cosine of 45 degrees, with room for chamfers whose points were rounded. */
  private static final double STEEP_SINE = Math.sqrt(0.5) - Tolerances.STRAIGHT;

  /** The point at a concave corner is at most this many depths long. */
  private static final double MITRE_LIMIT = 3;

  private final Vec2 corner;
  private final Vec2 away;
  private final Vec2 inwards;
  private final double depth;
  private final List<Vec2> points = new ArrayList<>(List.of(Vec2.ZERO));

  /** The flank of {@code ring.get(index)}: at its end if {@code step} is 1, at its start if -1. */
  Flank(List<Stretch> ring, int index, int step) {
    Stretch own = ring.get(index);
    corner = farEnd(own, step);
    away = own.line().direction().times(step);
    inwards = own.line().direction().turnedLeft();
    depth = own.depth();
    Stretch neighbour = ring.get(Math.floorMod(index + step, ring.size()));
    Vec2 heading = toLocal(farEnd(neighbour, step)).normalized();
    if (heading.x() > 0 && Math.abs(heading.y()) < STEEP_SINE) {
      riseAlong(new Vec2(-heading.y(), 1 + heading.x()));
    } else if (heading.y() > 0) {
      followBorder(ring, index, step);
    } else {
      mitre(heading, neighbour.depth());
    }
  }

  private static Vec2 farEnd(Stretch stretch, int step) {
    return step > 0 ? stretch.line().end() : stretch.line().start();
  }

  private void followBorder(List<Stretch> ring, int index, int step) {
    Vec2 onwards = new Vec2(0, 1);
    for (int count = 1; count < ring.size(); count++) {
      Stretch next = ring.get(Math.floorMod(index + count * step, ring.size()));
      Vec2 end = toLocal(farEnd(next, step));
      Vec2 heading = end.minus(last()).normalized();
      if (heading.y() < STEEP_SINE) {
        break;
      }
      if (end.y() >= depth) {
        onwards = heading;
        break;
      }
      points.add(end);
      // Beside a strip that is as deep, leaning outwards could only poke through it.
      onwards = next.depth() >= depth && heading.x() > 0 ? new Vec2(0, 1) : heading;
    }
    riseAlong(onwards);
  }

  private void mitre(Vec2 heading, double neighbourDepth) {
    double sine = -heading.y();
    if (neighbourDepth == 0 && sine < STEEP_SINE) {
      riseAlong(new Vec2(0, 1));
      return;
    }
    Vec2 towardsMeeting = new Vec2(neighbourDepth - depth * heading.x(), depth * sine).normalized();
    Vec2 limit = towardsMeeting.times(MITRE_LIMIT * Math.max(depth, neighbourDepth));
    if (limit.y() >= depth) {
      riseAlong(towardsMeeting);
    } else {
      points.add(limit);
      riseAlong(towardsMeeting.turnedLeft());
    }
  }

  private void riseAlong(Vec2 direction) {
    double rise = depth - last().y();
    points.add(new Vec2(last().x() + rise * direction.x() / direction.y(), depth));
  }

  /** Whether a point, within the depth of the strip, is on the strip's side of this flank. */
  boolean holds(Vec2 point) {
    Vec2 local = toLocal(point);
    for (int index = 1; index < points.size(); index++) {
      Vec2 low = points.get(index - 1);
      Vec2 high = points.get(index);
      if (high.y() > low.y() && local.y() <= high.y()) {
        return high.minus(low).cross(local.minus(low)) >= 0;
      }
    }
    return false;
  }

  Vec2 top() {
    return toPlane(last());
  }

  List<Vec2> corners() {
    return points.stream().map(this::toPlane).toList();
  }

  List<Segment> segments() {
    List<Segment> segments = new ArrayList<>();
    for (int index = 1; index < points.size(); index++) {
      segments.add(new Segment(toPlane(points.get(index - 1)), toPlane(points.get(index))));
    }
    return segments;
  }

  private Vec2 last() {
    return points.get(points.size() - 1);
  }

  private Vec2 toLocal(Vec2 point) {
    Vec2 offset = point.minus(corner);
    return new Vec2(offset.dot(away), offset.dot(inwards));
  }

  private Vec2 toPlane(Vec2 local) {
    return corner.plus(away.times(local.x())).plus(inwards.times(local.y()));
  }
}
