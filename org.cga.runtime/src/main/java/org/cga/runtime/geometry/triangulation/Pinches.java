package org.cga.runtime.geometry.triangulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Relinks loops where they touch, so that the angle of each link holds nothing but the inside. That
 * joins a touching hole to its neighbour, and parts a loop that is pinched in two.
 */
final class Pinches {
  private Pinches() {}

  static void resolve(Front front) {
    splitTouchedEdges(front);
    List<Link> links = front.links();
    for (Link link : links) {
      for (Link other : links) {
        if (other != link
            && front.tolerance().same(link.point, other.point)
            && front.tolerance().opensTowards(link, other.previous.point)) {
          swapArrivals(front, link, other);
        }
      }
    }
    front.removeFolds();
  }

  private static void splitTouchedEdges(Front front) {
    List<Link> links = front.links();
    Deque<Link> edges = new ArrayDeque<>(links);
    int splitsLeft = 4 * links.size();
    while (!edges.isEmpty() && splitsLeft > 0) {
      Link start = edges.pop();
      for (Link touching : links) {
        if (front.tolerance().isBetween(start.point, start.next.point, touching.point)) {
          front.addTriangle(start, start.next, touching);
          Link middle = front.copyOf(touching);
          middle.leadTo(start.next);
          start.leadTo(middle);
          edges.push(middle);
          splitsLeft--;
        }
      }
    }
  }

  private static void swapArrivals(Front front, Link link, Link other) {
    Link beforeLink = link.previous;
    Link beforeOther = other.previous;
    front.addTriangle(beforeLink, link, other);
    front.addTriangle(beforeOther, other, link);
    beforeLink.leadTo(other);
    beforeOther.leadTo(link);
  }
}
