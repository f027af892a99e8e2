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
    for (RingNode node : nodes) {
      for (RingNode other : nodes) {
        if (other != node
            && remaining.tolerance().same(node.point, other.point)
            && remaining.tolerance().opensTowards(node, other.previous.point)) {
          swapArrivals(remaining, node, other);
        }
      }
    }
    remaining.removeFolds();
  }

  private static void splitTouchedEdges(RemainingLoops remaining) {
    List<RingNode> nodes = remaining.nodes();
    Deque<RingNode> edges = new ArrayDeque<>(nodes);
    int splitsLeft = 4 * nodes.size();
    while (!edges.isEmpty() && splitsLeft > 0) {
      RingNode start = edges.pop();
      for (RingNode touching : nodes) {
        if (remaining.tolerance().isBetween(start.point, start.next.point, touching.point)) {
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
