package org.cga.runtime.geometry.triangulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.supervision.Supervisor;

/** Cuts loops without holes into triangles, always along the shortest free diagonal. */
final class EarClipper {
  /** After this many dead ends the rings are taken to cross, and ears are no longer tested. */
  private static final int MOST_DEAD_ENDS = 16;

  private record Ear(RingNode previous, RingNode tip, RingNode next, double diagonal)
      implements Comparable<Ear> {
    boolean isCurrent() {
      return !tip.removed && tip.previous == previous && tip.next == next;
    }

    @Override
    public int compareTo(Ear other) {
      return Double.compare(diagonal, other.diagonal);
    }
  }

  private final RemainingLoops remaining;
  private final PointPredicates tolerance;
  private final PriorityQueue<Ear> ears = new PriorityQueue<>();
  private NodeTree obstacles;

  private EarClipper(RemainingLoops remaining) {
    this.remaining = remaining;
    this.tolerance = remaining.tolerance();
    this.obstacles = new NodeTree(remaining.nodes());
  }

  static void clip(RemainingLoops remaining) {
    new EarClipper(remaining).clipAll();
  }

  private void clipAll() {
    int deadEnds = 0;
    for (List<RingNode> nodes = remaining.nodes(); !nodes.isEmpty(); nodes = remaining.nodes()) {
      if (deadEnds == MOST_DEAD_ENDS) {
        obstacles = new NodeTree(List.of());
      }
      nodes.forEach(this::offer);
      if (!clipOffered()) {
        deadEnds++;
        cutOff(Collections.min(nodes, Comparator.comparingDouble(EarClipper::areaAt)));
      }
    }
  }

  private boolean clipOffered() {
    boolean clipped = false;
    while (!ears.isEmpty()) {
      Ear ear = ears.poll();
      if (ear.isCurrent() && isFree(ear)) {
        cutOff(ear.tip());
        clipped = true;
      }
    }
    return clipped;
  }

  private void cutOff(RingNode node) {
    remaining.cutOff(node);
    remaining.removeFolds(List.of(node.previous, node.next)).forEach(this::offer);
  }

  private void offer(RingNode node) {
    if (tolerance.isConvex(node)) {
      ears.add(
          new Ear(node.previous, node, node.next, node.previous.point.distanceTo(node.next.point)));
    }
  }

  private static double areaAt(RingNode node) {
    return Math.abs(node.previous.point.minus(node.point).cross(node.next.point.minus(node.point)));
  }

  private boolean isFree(Ear ear) {
    Supervisor.checkIn();
    Zone zone = new Zone(ear.previous().point, ear.tip().point, ear.next().point, tolerance);
    return !obstacles.anyIn(
        zone,
        node ->
            zone.box().holds(node.point, tolerance.distance())
                && node != ear.tip()
                && blocks(node, ear));
  }

  private boolean blocks(RingNode node, Ear ear) {
    Vec2 first = ear.previous().point;
    Vec2 tip = ear.tip().point;
    Vec2 last = ear.next().point;
    if (tolerance.same(node.point, first) || tolerance.same(node.point, last)) {
      return false;
    }
    if (tolerance.same(node.point, tip)) {
      boolean closesCorridor =
          tolerance.sameDirection(tip, first, node.next.point)
              && tolerance.sameDirection(tip, last, node.previous.point);
      return closesCorridor
          || tolerance.opensTowards(ear.tip(), node.next.point)
          || tolerance.opensTowards(ear.tip(), node.previous.point);
    }
    return tolerance.side(first, tip, node.point) >= 0
        && tolerance.side(tip, last, node.point) >= 0
        && tolerance.side(last, first, node.point) >= 0;
  }
}
