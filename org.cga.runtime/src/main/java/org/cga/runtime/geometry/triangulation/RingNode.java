package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Vec2;

/** One visit of a loop to a corner. The part still to be cut is to the left of the loop. */
final class RingNode {
  /** Counts the nodes in the order in which they are made. */
  final int serial;

  final int corner;
  final Vec2 point;
  RingNode previous = this;
  RingNode next = this;
  boolean removed;

  /** Where it is in the latest {@link NodeTree}. */
  NodeTree.Branch leaf;

  RingNode(int serial, int corner, Vec2 point) {
    this.serial = serial;
    this.corner = corner;
    this.point = point;
  }

  void leadTo(RingNode following) {
    next = following;
    following.previous = this;
  }

  /** The nodes of this node's loop, from here on. */
  List<RingNode> loop() {
    List<RingNode> loop = new ArrayList<>();
    RingNode node = this;
    do {
      loop.add(node);
      node = node.next;
    } while (node != this);
    return loop;
  }
}
