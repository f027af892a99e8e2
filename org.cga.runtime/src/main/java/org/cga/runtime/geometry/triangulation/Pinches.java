package org.cga.runtime.geometry.triangulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Relinks loops where they touch, so that the angle of each node holds nothing but the inside. That
 * joins a touching hole to its neighbour, and parts a loop that is pinched in two.
 */
final class Pinches {
  private Pinches() {}

  static void resolve(RemainingLoops remaining) {
    splitTouchedEdges(remaining);
    List<RingNode> nodes = remaining.nodes();
    PointPredicates tolerance = remaining.tolerance();
    NodeTree tree = new NodeTree(nodes);
    for (RingNode node : nodes) {
      Zone here = Zone.along(node.point, node.point, tolerance);
      for (RingNode other :
          tree.allIn(here, it -> it != node && tolerance.same(node.point, it.point))) {
        if (tolerance.opensTowards(node, other.previous.point)) {
          swapArrivals(remaining, node, other);
        }
      }
    }
    remaining.removeFolds();
  }

  private static void splitTouchedEdges(RemainingLoops remaining) {
    List<RingNode> nodes = remaining.nodes();
    Deque<RingNode> edges = new ArrayDeque<>(nodes);
    PointPredicates tolerance = remaining.tolerance();
    NodeTree tree = new NodeTree(nodes);
    int splitsLeft = 4 * nodes.size();
    while (!edges.isEmpty() && splitsLeft > 0) {
      RingNode start = edges.pop();
      Zone edge = Zone.along(start.point, start.next.point, tolerance);
      for (RingNode touching :
          tree.allIn(edge, it -> tolerance.isBetween(start.point, start.next.point, it.point))) {
        // An earlier split has made the edge shorter.
        if (tolerance.isBetween(start.point, start.next.point, touching.point)) {
          remaining.addTriangle(start, start.next, touching);
          RingNode middle = remaining.copyOf(touching);
          middle.leadTo(start.next);
          start.leadTo(middle);
          edges.push(middle);
          splitsLeft--;
        }
      }
    }
  }

  private static void swapArrivals(RemainingLoops remaining, RingNode node, RingNode other) {
    RingNode beforeLink = node.previous;
    RingNode beforeOther = other.previous;
    remaining.addTriangle(beforeLink, node, other);
    remaining.addTriangle(beforeOther, other, node);
    beforeLink.leadTo(other);
    beforeOther.leadTo(node);
  }
}
