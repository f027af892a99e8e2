package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Vec2;

/** One visit of a loop to a corner. The part still to be cut is to the left of the loop. */
final class Link {
  final int corner;
  final Vec2 point;
  Link previous = this;
  Link next = this;
  boolean removed;

  Link(int corner, Vec2 point) {
    this.corner = corner;
    this.point = point;
  }

  void leadTo(Link following) {
    next = following;
    following.previous = this;
  }

  /** The links of this link's loop, from here on. */
  List<Link> loop() {
    List<Link> loop = new ArrayList<>();
    Link link = this;
    do {
      loop.add(link);
      link = link.next;
    } while (link != this);
    return loop;
  }
}
