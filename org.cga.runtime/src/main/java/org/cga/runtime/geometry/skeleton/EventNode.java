package org.cga.runtime.geometry.skeleton;

import org.cga.runtime.geometry.Vec2;

/** A node of the skeleton while it is built. Nodes that turn out to coincide are merged. */
final class EventNode {
  final Vec2 position;
  double time;

  /** The number of the edge that starts here, or -1 away from the outline. */
  int corner = -1;

  /** The finished node, once there is one. */
  Skeleton.Node node;

  private EventNode mergedInto;
  private EventNode firstNeighbour;
  private EventNode secondNeighbour;
  private boolean branches;

  EventNode(Vec2 position, double time) {
    this.position = position;
    this.time = time;
  }

  /** The node that stands for this one after all merges. */
  EventNode current() {
    EventNode eventNode = this;
    while (eventNode.mergedInto != null) {
      eventNode = eventNode.mergedInto;
    }
    return eventNode;
  }

  /** Makes two current nodes one, and returns it. A corner of the outline keeps its place. */
  EventNode merge(EventNode other) {
    if (other == this) {
      return this;
    }
    if (corner < 0 && other.corner >= 0) {
      mergedInto = other;
      return other;
    }
    other.mergedInto = this;
    return this;
  }

  void addNeighbour(EventNode neighbour) {
    if (firstNeighbour == null || firstNeighbour == neighbour) {
      firstNeighbour = neighbour;
    } else if (secondNeighbour == null || secondNeighbour == neighbour) {
      secondNeighbour = neighbour;
    } else {
      branches = true;
    }
  }

  /** Whether only one crease runs through here, straight, so that the node marks nothing. */
  boolean isIdle(double tolerance) {
    if (corner >= 0 || branches || secondNeighbour == null) {
      return false;
    }
    Vec2 across = secondNeighbour.position.minus(firstNeighbour.position);
    double offLine = Math.abs(across.cross(position.minus(firstNeighbour.position)));
    return offLine <= tolerance * across.length();
  }
}
