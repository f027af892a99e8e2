package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Vec2;

/**
 * A line moving to its left at one speed, which is a plane in space and time, and the arcs found so
 * far of what its pieces have swept.
 */
final class SweptPlane {
  /** A piece of a face's boundary, with the face on its left. */
  record Arc(EventNode from, EventNode to) {}

  final int edge;
  final boolean filler;
  final Vec2 direction;
  final Vec2 normal;
  final double speed;
  final List<Arc> arcs = new ArrayList<>();
  private final double offsetAtStart;
  private final double start;

  /** The line passes through {@code point} at the time {@code start}. */
  SweptPlane(int edge, boolean filler, Vec2 point, Vec2 direction, double speed, double start) {
    this.edge = edge;
    this.filler = filler;
    this.direction = direction;
    this.normal = direction.turnedLeft();
    this.speed = speed;
    this.offsetAtStart = normal.dot(point);
    this.start = start;
  }

  /** The same line, going on from {@code time} at another speed. */
  SweptPlane continued(double newSpeed, double time) {
    return new SweptPlane(edge, filler, normal.times(offsetAt(time)), direction, newSpeed, time);
  }

  /** The wall at right angles to the faster of this line and the next, which is in line with it. */
  SweptPlane stepTowards(SweptPlane next, Site site) {
    boolean faster = speed > next.speed;
    Vec2 across = faster ? normal.times(-1) : next.normal;
    return new SweptPlane(faster ? next.edge : edge, true, site.position(), across, 0, site.time());
  }

  /**
   * The line that cuts off the tip of a reflex corner between this line and the next, if the tip
   * would move more than {@code limit} times as fast as the faster of them.
   */
  Optional<SweptPlane> capTowards(SweptPlane next, Site site, double limit) {
    double sine = direction.cross(next.direction);
    if (sine >= 0 || direction.dot(next.direction) >= 0) {
      return Optional.empty();
    }
    Vec2 tip = direction.minus(next.direction).normalized();
    double capSpeed = limit * Math.max(speed, next.speed);
    if (!(tip.dot(velocityOfCrossing(next)) > capSpeed)) {
      return Optional.empty();
    }
    Vec2 across = tip.turnedLeft().times(-1);
    return Optional.of(new SweptPlane(edge, true, site.position(), across, capSpeed, site.time()));
  }

  /** The velocity of the point where this line crosses another that is not parallel to it. */
  Vec2 velocityOfCrossing(SweptPlane other) {
    Vec2 slide = other.direction.times(speed).minus(direction.times(other.speed));
    return slide.times(1 / direction.cross(other.direction));
  }

  /** How far the point lies ahead of the line. */
  double lead(Vec2 point, double time) {
    return normal.dot(point) - offsetAt(time);
  }

  /** Coordinates within the plane, true to scale: along the line, and up the slope. */
  Vec2 unfold(EventNode eventNode) {
    double upSlope = speed * normal.dot(eventNode.position) + eventNode.time;
    return new Vec2(direction.dot(eventNode.position), upSlope / Math.sqrt(1 + speed * speed));
  }

  void addArc(EventNode from, EventNode to) {
    arcs.add(new Arc(from, to));
  }

  private double offsetAt(double time) {
    return offsetAtStart + speed * (time - start);
  }
}
