package org.cga.city.internal.citygen;

import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.Scope;

/**
 * The rectangle on which is drawn, in the plan of its cell: x runs east and y north.
 *
 * @param corner its corner v0; v1, v2 and v3 follow counter-clockwise
 * @param degrees the direction of the edge from v0 to v1
 */
record Plot(Vec2 corner, double degrees, double width, double depth) {
  private static final double QUARTER_TURN = 90;

  boolean hasArea() {
    return width != 0 && depth != 0;
  }

  /** The point at these distances from v0, along the width and the depth. */
  Vec2 pointAt(double alongWidth, double alongDepth) {
    Vec2 forward = new Vec2(Angles.cosine(degrees), Angles.sine(degrees));
    return corner.plus(forward.times(alongWidth)).plus(forward.turnedLeft().times(alongDepth));
  }

  /** The plot of another size that keeps the point at these shares of width and depth. */
  Plot resized(Vec2 fixedPoint, double newWidth, double newDepth) {
    Vec2 newCorner =
        pointAt((width - newWidth) * fixedPoint.x(), (depth - newDepth) * fixedPoint.y());
    return new Plot(newCorner, degrees, newWidth, newDepth);
  }

  /**
   * The plot turned counter-clockwise within this one. Whole quarter turns only rename the corners.
   * For the rest, v0 slides {@code distance} towards v1, both edges reach from there to the border,
   * and the result shrinks towards v0 if its far corner would lie outside.
   */
  Plot turned(double angle, double distance) {
    double quarters = Math.floor(angle / QUARTER_TURN);
    Plot renamed = this;
    for (int turn = 0; turn < Math.floorMod((long) quarters, 4); turn++) {
      renamed = renamed.fromNextCorner();
    }
    return renamed.inscribed(angle - quarters * QUARTER_TURN, Math.min(distance, renamed.width));
  }

  /** The same rectangle with v1 as its v0. */
  private Plot fromNextCorner() {
    return new Plot(
        pointAt(width, 0), degrees + QUARTER_TURN, /* width= */ depth, /* depth= */ width);
  }

  private Plot inscribed(double angle, double distance) {
    double sine = Angles.sine(angle);
    double cosine = Angles.cosine(angle);
    if (sine == 0) {
      return new Plot(pointAt(distance, 0), degrees, width - distance, depth);
    }
    double newWidth = Math.min((width - distance) / cosine, depth / sine);
    double newDepth = Math.min(distance / sine, depth / cosine);
    double reach = newWidth * sine + newDepth * cosine;
    double shrink = reach > depth ? depth / reach : 1;
    return new Plot(pointAt(distance, 0), degrees + angle, newWidth * shrink, newDepth * shrink);
  }

  /** The box that stands on this plot. Like a lot's, its z axis points to the front. */
  Scope scope(double elevation, double height) {
    Vec2 backLeft = pointAt(0, depth);
    return new Scope(
        new Vec3(backLeft.x(), elevation, -backLeft.y()),
        Rotation.about(Axis.Y, degrees),
        new Vec3(width, height, depth));
  }
}
