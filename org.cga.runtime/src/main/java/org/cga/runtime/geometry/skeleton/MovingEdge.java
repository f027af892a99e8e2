package org.cga.runtime.geometry.skeleton;

import java.util.Comparator;

/** A side of the wavefront, with what is not yet swept on its left. */
final class MovingEdge {
  static final Comparator<MovingEdge> OLDEST_FIRST = Comparator.comparingInt(edge -> edge.serial);

  /** Counts the edges in the order in which they are made. */
  final int serial;

  SweptPlane sweep;
  MovingVertex start;
  MovingVertex end;
  boolean gone;

  /** Counts changes to the ends, so that events predicted before them can be told. */
  int version;

  /** Whether the edge waits for its events to be predicted anew. */
  boolean changed;

  MovingEdge(int serial, SweptPlane sweep) {
    this.serial = serial;
    this.sweep = sweep;
  }

  /** Slightly negative where rounding has turned a vanishing edge around. */
  double lengthAt(double time) {
    return end.alongAt(sweep.direction, time) - start.alongAt(sweep.direction, time);
  }
}
