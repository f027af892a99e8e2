package org.cga.runtime.geometry.skeleton;

import java.util.Arrays;
import org.cga.runtime.geometry.Vec2;

/** A rectangle whose sides move evenly, and which from some time on holds points that do so. */
final class MovingBox {
  /** Right, left, top and bottom, each measured outwards. */
  private static final int SIDES = 4;

  /** Growth by this share is worth fitting the box anew. */
  private static final double MUCH = 0.1;

  private final double[] reach = new double[SIDES];
  private final double[] speed = new double[SIDES];
  private double since;
  private boolean isEmpty = true;

  MovingBox(double time) {
    clear(time);
  }

  /** Empties it, for points as they are at a time. */
  void clear(double time) {
    since = time;
    isEmpty = true;
    Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    Arrays.fill(speed, Double.NEGATIVE_INFINITY);
  }

  double since() {
    return since;
  }

  boolean hasGrownMuchBy(double time) {
    double size = 0;
    double growth = 0;
    for (int side = 0; side < SIDES; side++) {
      size += reach[side];
      growth += speed[side];
    }
    return growth * (time - since) > MUCH * size;
  }

  void cover(Vec2 position, Vec2 velocity) {
    push(0, position.x(), velocity.x());
    push(1, -position.x(), -velocity.x());
    push(2, position.y(), velocity.y());
    push(3, -position.y(), -velocity.y());
  }

  void cover(MovingVertex vertex) {
    cover(vertex.positionAt(since), vertex.velocity);
  }

  /** Covers the stretch of the edge's line between its ends, which may lie a little off it. */
  void cover(MovingEdge edge) {
    coverFoot(edge.start, edge.sweep);
    coverFoot(edge.end, edge.sweep);
  }

  void cover(MovingBox other) {
    for (int side = 0; side < SIDES && !other.isEmpty; side++) {
      push(side, other.reachAt(side, since), other.speed[side]);
    }
  }

  private void coverFoot(MovingVertex vertex, SweptPlane line) {
    Vec2 position = vertex.positionAt(since);
    Vec2 slide = line.direction.times(line.direction.dot(vertex.velocity));
    cover(
        position.minus(line.normal.times(line.lead(position, since))),
        slide.plus(line.normal.times(line.speed)));
  }

  private void push(int side, double place, double velocity) {
    isEmpty = false;
    reach[side] = Math.max(reach[side], place);
    speed[side] = Math.max(speed[side], velocity);
  }

  private double reachAt(int side, double time) {
    return reach[side] + speed[side] * (time - since);
  }

  /** Whether another box, not newer, comes within a margin of this one by some time. */
  boolean meets(MovingBox other, double margin, double until) {
    if (isEmpty || other.isEmpty) {
      return false;
    }
    double earliest = 0;
    double latest = until - since;
    for (int side = 0; side < SIDES; side++) {
      int facing = side ^ 1;
      double overlap = reach[side] + other.reachAt(facing, since) + margin;
      double growth = speed[side] + other.speed[facing];
      if (overlap < 0) {
        if (growth <= 0) {
          return false;
        }
        earliest = Math.max(earliest, -overlap / growth);
      } else if (growth < 0) {
        latest = Math.min(latest, -overlap / growth);
      }
    }
    return earliest <= latest;
  }
}
