package org.cga.runtime.internal.geometry.skeleton;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Vec2;

/**
 * A line moving to its left at one speed, which is a plane in space and time, and the arcs found so
 * far of what its pieces have swept.
 */
final class Sweep {
  /** A piece of a face's boundary, with the face on its left. */
  record Arc(Station from, Station to) {}

  final int edge;
  final boolean step;
  final Vec2 direction;
  final Vec2 normal;
  final double speed;
  final List<Arc> arcs = new ArrayList<>();
  private final double offsetAtStart;
  private final double start;

  /** The line passes through {@code point} at the time {@code start}. */
  Sweep(int edge, boolean step, Vec2 point, Vec2 direction, double speed, double start) {
    this.edge = edge;
    this.step = step;
    this.direction = direction;
    this.normal = direction.turnedLeft();
    this.speed = speed;
    this.offsetAtStart = normal.dot(point);
    this.start = start;
  }

  /** The same line, going on from {@code time} at another speed. */
  Sweep continued(double newSpeed, double time) {
    return new Sweep(edge, step, normal.times(offsetAt(time)), direction, newSpeed, time);
  }

  /** How far the point lies ahead of the line. */
  double lead(Vec2 point, double time) {
    return normal.dot(point) - offsetAt(time);
  }

  /** Coordinates within the plane, true to scale: along the line, and up the slope. */
  Vec2 unfold(Station station) {
    double upSlope = speed * normal.dot(station.position) + station.time;
    return new Vec2(direction.dot(station.position), upSlope / Math.sqrt(1 + speed * speed));
  }

  void addArc(Station from, Station to) {
    arcs.add(new Arc(from, to));
  }

  private double offsetAt(double time) {
    return offsetAtStart + speed * (time - start);
  }
}
