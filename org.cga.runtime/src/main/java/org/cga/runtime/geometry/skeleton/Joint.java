package org.cga.runtime.geometry.skeleton;

import org.cga.runtime.geometry.Angles;

/** How the wavefront goes on where one edge ends and the next begins. */
enum Joint {
  /** An ordinary vertex that stays on both lines. */
  MITRE,
  /** Two pieces of one edge have met again, behind an obstacle, and become one. */
  WELD,
  /** The edges face each other with nothing between them: the shorter is used up at once. */
  RIDGE,
  /** An edge has caught up with a slower one in line with it, and replaces it at once. */
  OVERTAKE,
  /** A wall at right angles to the faster edge lets both go on side by side. */
  STEP;

  /** Neighbours that start out less than a degree from straight keep their lanes. */
  private static final double STRAIGHT_SINE = Angles.sine(1);

  /** At reflex corners up to 30 degrees, a slow edge would slice far into a fast neighbour. */
  private static final double SHALLOW_COSINE = Angles.cosine(30);

  /** A step must grow at least at this share of the faster speed. */
  private static final double LEAST_GROWTH = 1e-6;

  /**
   * Chooses the joint between two edges whose far ends are known.
   *
   * @param starting whether one of the edges has just been given its speed
   */
  static Joint between(
      MovingEdge before, MovingEdge after, Site site, boolean starting, double tolerance) {
    SweptPlane first = before.sweep;
    SweptPlane second = after.sweep;
    if (first == second) {
      return WELD;
    }
    double sine = first.direction.cross(second.direction);
    double cosine = first.direction.dot(second.direction);
    double lengthBefore = before.start.positionAt(site.time()).distanceTo(site.position());
    double lengthAfter = after.end.positionAt(site.time()).distanceTo(site.position());
    if (cosine < 0) {
      double gap = Math.abs(sine) * Math.min(lengthBefore, lengthAfter);
      return gap <= 2 * tolerance ? RIDGE : MITRE;
    }
    if (MovingVertex.haveSameSpeed(first, second)) {
      return MITRE;
    }
    double slowLength = first.speed < second.speed ? lengthBefore : lengthAfter;
    if (!starting && cosine > SHALLOW_COSINE && Math.abs(sine) * slowLength <= 2 * tolerance) {
      return OVERTAKE;
    }
    double slow = Math.min(first.speed, second.speed);
    double fast = Math.max(first.speed, second.speed);
    boolean stepGrows = slow < fast * (cosine - LEAST_GROWTH);
    boolean inLine = cosine > SHALLOW_COSINE && sine < (starting ? STRAIGHT_SINE : 0);
    if (inLine && stepGrows) {
      return STEP;
    }
    return sine == 0 ? OVERTAKE : MITRE;
  }
}
