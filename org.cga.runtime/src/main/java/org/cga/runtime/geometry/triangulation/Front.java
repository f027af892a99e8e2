package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;

/** The loops round what is left of a polygon, and the triangles cut off so far. */
final class Front {
  private final Tolerance tolerance;
  private final List<Link> links = new ArrayList<>();
  private final IntStream.Builder triangles = IntStream.builder();

  Front(Polygon polygon, Tolerance tolerance) {
    this.tolerance = tolerance;
    for (List<Vec2> ring : polygon.rings()) {
      int start = links.size();
      for (Vec2 point : ring) {
        links.add(new Link(links.size(), point));
      }
      for (int index = 0; index < ring.size(); index++) {
        links.get(start + index).leadTo(links.get(start + (index + 1) % ring.size()));
      }
    }
  }

  Tolerance tolerance() {
    return tolerance;
  }

  /** The links that are left, as a list of the caller's own. */
  List<Link> links() {
    links.removeIf(link -> link.removed);
    return new ArrayList<>(links);
  }

  int[] triangles() {
    return triangles.build().toArray();
  }

  /** Another link at the same corner, in no loop yet. */
  Link copyOf(Link link) {
    Link copy = new Link(link.corner, link.point);
    links.add(copy);
    return copy;
  }

  void addTriangle(Link first, Link second, Link third) {
    if (first.corner != second.corner
        && second.corner != third.corner
        && third.corner != first.corner) {
      triangles.add(first.corner).add(second.corner).add(third.corner);
    }
  }

  /** Cuts off the triangle that the link forms with its neighbours. */
  void cutOff(Link link) {
    addTriangle(link.previous, link, link.next);
    link.previous.leadTo(link.next);
    link.removed = true;
  }

  /** Cuts off repeated points, and spikes without width. */
  void removeFolds() {
    removeFolds(links());
  }

  /** Does so from the suspects on, and gives the links that were looked at and remain. */
  List<Link> removeFolds(List<Link> suspects) {
    List<Link> pending = new ArrayList<>(suspects);
    for (int index = 0; index < pending.size(); index++) {
      Link link = pending.get(index);
      if (!link.removed && isFold(link)) {
        cutOff(link);
        pending.add(link.previous);
        pending.add(link.next);
      }
    }
    pending.removeIf(link -> link.removed);
    return pending;
  }

  private boolean isFold(Link link) {
    return link.previous == link.next
        || tolerance.same(link.point, link.next.point)
        || tolerance.sameDirection(link.point, link.previous.point, link.next.point);
  }
}
