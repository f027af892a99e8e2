package org.cga.render.handles;

import org.cga.runtime.geometry.Vec2;

/** Adds up how far something has gone round a centre, through any number of turns. */
final class Winding {
  private double last;
  private double total;

  /** Places are given from the centre. */
  Winding(Vec2 start) {
    last = Math.atan2(start.y(), start.x());
  }

  /** The degrees from x towards y since the start. */
  double moveTo(Vec2 place) {
    double angle = Math.atan2(place.y(), place.x());
    total += Math.IEEEremainder(angle - last, 2 * Math.PI);
    last = angle;
    return Math.toDegrees(total);
  }
}
