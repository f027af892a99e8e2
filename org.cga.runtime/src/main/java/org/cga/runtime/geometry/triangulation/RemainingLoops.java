package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;

/** The loops round what is left of a polygon, and the triangles cut off so far. */
final class RemainingLoops {
  private final PointPredicates tolerance;
  private final List<RingNode> nodes = new ArrayList<>();
  private final IntStream.Builder triangles = IntStream.builder();
  private int made;

  RemainingLoops(Polygon polygon, PointPredicates tolerance) {
    this.tolerance = tolerance;
    for (List<Vec2> ring : polygon.rings()) {
      int start = nodes.size();
      for (Vec2 point : ring) {
        nodes.add(new RingNode(made++, nodes.size(), point));
      }
      for (int index = 0; index < ring.size(); index++) {
        nodes.get(start + index).leadTo(nodes.get(start + (index + 1) % ring.size()));
      }
    }
  }

  PointPredicates tolerance() {
    return tolerance;
  }

  /** The nodes that are left, as a list of the caller's own. */
  List<RingNode> nodes() {
    nodes.removeIf(node -> node.removed);
    return new ArrayList<>(nodes);
  }

  int[] triangles() {
    return triangles.build().toArray();
  }

  /** Another node at the same corner, in no loop yet. */
  RingNode copyOf(RingNode node) {
    RingNode copy = new RingNode(made++, node.corner, node.point);
    nodes.add(copy);
    return copy;
  }

  void addTriangle(RingNode first, RingNode second, RingNode third) {
    if (first.corner != second.corner
        && second.corner != third.corner
        && third.corner != first.corner) {
      triangles.add(first.corner).add(second.corner).add(third.corner);
    }
  }

  /** Cuts off the triangle that the node forms with its neighbours. */
  void cutOff(RingNode node) {
    addTriangle(node.previous, node, node.next);
    node.previous.leadTo(node.next);
    node.removed = true;
  }

  /** Cuts off repeated points, and spikes without width. */
  void removeFolds() {
    removeFolds(nodes());
  }

  /** Does so from the suspects on, and gives the nodes that were looked at and remain. */
  List<RingNode> removeFolds(List<RingNode> suspects) {
    List<RingNode> pending = new ArrayList<>(suspects);
    for (int index = 0; index < pending.size(); index++) {
      RingNode node = pending.get(index);
      if (!node.removed && isFold(node)) {
        cutOff(node);
        pending.add(node.previous);
        pending.add(node.next);
      }
    }
    pending.removeIf(node -> node.removed);
    return pending;
  }

  private boolean isFold(RingNode node) {
    return node.previous == node.next
        || tolerance.same(node.point, node.next.point)
        || tolerance.sameDirection(node.point, node.previous.point, node.next.point);
  }
}
