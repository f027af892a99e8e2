package org.cga.lang.ide.grips;

import java.util.List;
import org.cga.runtime.geometry.Vec3;

/** Where a grip lies, and which way it moves. */
public sealed interface Track {
  /** How far it has come from an earlier state of the same grip, in metres or degrees. */
  double travelFrom(Track start);

  Track moved(Vec3 offset);

  /**
   * A point that moves along a unit vector.
   *
   * @param outline a line through the corners of what moves with it
   * @param isOnArm whether several directions share the point, so that each knob stands off it
   */
  record Line(Vec3 point, Vec3 direction, List<Vec3> outline, boolean isOnArm) implements Track {
    @Override
    public double travelFrom(Track start) {
      Line from = (Line) start;
      return point.minus(from.point).dot(from.direction);
    }

    @Override
    public Line moved(Vec3 offset) {
      return new Line(
          point.plus(offset), direction, outline.stream().map(offset::plus).toList(), isOnArm);
    }
  }

  /** An angle about a centre, with the unit vectors at 0 and at 90 degrees. */
  record Arc(Vec3 centre, Vec3 zero, Vec3 quarter, double degrees) implements Track {
    @Override
    public double travelFrom(Track start) {
      return degrees - ((Arc) start).degrees;
    }

    @Override
    public Arc moved(Vec3 offset) {
      return new Arc(centre.plus(offset), zero, quarter, degrees);
    }
  }
}
