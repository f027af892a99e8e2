package org.cga.runtime.geometry.triangulation;

import org.cga.runtime.geometry.Vec2;

/** Predicates on points, for which anything within {@code distance} touches. */
record PointPredicates(double distance) {
  boolean same(Vec2 first, Vec2 second) {
    return Math.abs(first.x() - second.x()) <= distance
        && Math.abs(first.y() - second.y()) <= distance;
  }

  /** 1 if the point is left of the line, -1 if right, and 0 if the three are in one line. */
  int side(Vec2 from, Vec2 to, Vec2 point) {
    Vec2 along = to.minus(from);
    Vec2 towardsPoint = point.minus(from);
    double cross = along.cross(towardsPoint);
    double reach = Math.max(along.dot(along), towardsPoint.dot(towardsPoint));
    return cross * cross <= distance * distance * reach ? 0 : (int) Math.signum(cross);
  }

  /** Whether the point is on the segment, but at neither end. */
  boolean isBetween(Vec2 from, Vec2 to, Vec2 point) {
    return from.minus(point).dot(to.minus(point)) < 0
        && side(from, to, point) == 0
        && !same(from, point)
        && !same(to, point);
  }

  /** Whether two points lie in the same direction from an origin. */
  boolean sameDirection(Vec2 origin, Vec2 first, Vec2 second) {
    return first.minus(origin).dot(second.minus(origin)) > 0 && side(origin, first, second) == 0;
  }

  /** Whether a segment from the node to the target starts strictly inside the node's angle. */
  boolean opensTowards(RingNode node, Vec2 target) {
    boolean leftOfArriving = side(node.previous.point, node.point, target) > 0;
    boolean leftOfLeaving = side(node.point, node.next.point, target) > 0;
    return isConvex(node) ? leftOfArriving && leftOfLeaving : leftOfArriving || leftOfLeaving;
  }

  boolean isConvex(RingNode node) {
    return side(node.previous.point, node.point, node.next.point) > 0;
  }
}
