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

  private record Ear(Link previous, Link tip, Link next, double diagonal) {
    boolean isCurrent() {
      return !tip.removed && tip.previous == previous && tip.next == next;
    }
  }

  private final Front front;
  private final Tolerance tolerance;
  private final PriorityQueue<Ear> ears =
      new PriorityQueue<>(Comparator.comparingDouble(Ear::diagonal));
  private List<Link> obstacles = List.of();

  private EarClipper(Front front) {
    this.front = front;
    this.tolerance = front.tolerance();
  }

  static void clip(Front front) {
    new EarClipper(front).clipAll();
  }

  private void clipAll() {
    int deadEnds = 0;
    for (List<Link> links = front.links(); !links.isEmpty(); links = front.links()) {
      obstacles = deadEnds < MOST_DEAD_ENDS ? links : List.of();
      links.forEach(this::offer);
      if (!clipOffered()) {
        deadEnds++;
        cutOff(Collections.min(links, Comparator.comparingDouble(EarClipper::areaAt)));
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

  private void cutOff(Link link) {
    front.cutOff(link);
    front.removeFolds(List.of(link.previous, link.next)).forEach(this::offer);
  }

  private void offer(Link link) {
    if (tolerance.isConvex(link)) {
      ears.add(
          new Ear(link.previous, link, link.next, link.previous.point.distanceTo(link.next.point)));
    }
  }

  private static double areaAt(Link link) {
    return Math.abs(link.previous.point.minus(link.point).cross(link.next.point.minus(link.point)));
  }

  private boolean isFree(Ear ear) {
    Supervisor.checkIn();
    Vec2 first = ear.previous().point;
    Vec2 tip = ear.tip().point;
    Vec2 last = ear.next().point;
    double left = Math.min(tip.x(), Math.min(first.x(), last.x())) - tolerance.distance();
    double right = Math.max(tip.x(), Math.max(first.x(), last.x())) + tolerance.distance();
    double bottom = Math.min(tip.y(), Math.min(first.y(), last.y())) - tolerance.distance();
    double top = Math.max(tip.y(), Math.max(first.y(), last.y())) + tolerance.distance();
    for (Link link : obstacles) {
      Vec2 point = link.point;
      boolean isNear =
          point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
      if (isNear && !link.removed && link != ear.tip() && blocks(link, ear)) {
        return false;
      }
    }
    return true;
  }

  private boolean blocks(Link link, Ear ear) {
    Vec2 first = ear.previous().point;
    Vec2 tip = ear.tip().point;
    Vec2 last = ear.next().point;
    if (tolerance.same(link.point, first) || tolerance.same(link.point, last)) {
      return false;
    }
    if (tolerance.same(link.point, tip)) {
      boolean closesCorridor =
          tolerance.sameDirection(tip, first, link.next.point)
              && tolerance.sameDirection(tip, last, link.previous.point);
      return closesCorridor
          || tolerance.opensTowards(ear.tip(), link.next.point)
          || tolerance.opensTowards(ear.tip(), link.previous.point);
    }
    return tolerance.side(first, tip, link.point) >= 0
        && tolerance.side(tip, last, link.point) >= 0
        && tolerance.side(last, first, link.point) >= 0;
  }
}
