package org.cga.render.handles;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** A circle in space as it appears: its centre, and its radii at 0 and at 90 degrees, in pixels. */
record Circle(Vec2 centre, Vec2 zero, Vec2 quarter) {
  private static final int SEGMENTS = 48;

  /** The two directions are unit vectors. */
  static Circle round(Picture picture, Vec3 centre, Vec3 zero, Vec3 quarter, double pixels) {
    return new Circle(
        picture.pixel(centre),
        picture.heading(centre, zero).times(pixels),
        picture.heading(centre, quarter).times(pixels));
  }

  Vec2 at(double degrees) {
    double angle = Math.toRadians(degrees);
    return centre.plus(zero.times(Math.cos(angle))).plus(quarter.times(Math.sin(angle)));
  }

  /** The unit vector along the rim. */
  Vec2 headingAt(double degrees) {
    return at(degrees + 90).minus(centre).normalized();
  }

  List<Vec2> arc(double degrees) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToObj(step -> at(degrees * step / SEGMENTS))
        .toList();
  }

  /** A pixel in the plane of the circle, with the two radii as axes. */
  Vec2 inPlane(Vec2 pixel) {
    Vec2 offset = pixel.minus(centre);
    return new Vec2(offset.cross(quarter), zero.cross(offset)).times(1 / zero.cross(quarter));
  }
}
