package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.supervision.Supervisor;

/**
 * Joins each hole to the loop round it by a slit. Holes are taken from right to left, so whatever a
 * hole sees to its right is already part of an outline.
 */
final class HoleJoiner {
  private static final Comparator<Link> RIGHTWARDS =
      Comparator.<Link>comparingDouble(link -> link.point.x())
          .thenComparingDouble(link -> link.point.y());

  private final Front front;
  private final Tolerance tolerance;

  private HoleJoiner(Front front) {
    this.front = front;
    this.tolerance = front.tolerance();
  }

  static void join(Front front) {
    HoleJoiner joiner = new HoleJoiner(front);
    joiner.tipsOfHoles().forEach(joiner::joinHoleAt);
  }

  /** The rightmost link of each clockwise loop, from right to left. */
  private List<Link> tipsOfHoles() {
    List<Link> tips = new ArrayList<>();
    Set<Link> seen = new HashSet<>();
    boolean hasOutline = false;
    for (Link start : front.links()) {
      if (seen.contains(start)) {
        continue;
      }
      List<Link> loop = start.loop();
      seen.addAll(loop);
      if (Polygon.signedArea(loop.stream().map(link -> link.point).toList()) < 0) {
        loop.stream()
            .filter(link -> !tolerance.isConvex(link))
            .max(RIGHTWARDS)
            .ifPresent(tips::add);
      } else {
        hasOutline = true;
      }
    }
    tips.sort(RIGHTWARDS.reversed());
    return hasOutline ? tips : List.of();
  }

  private void joinHoleAt(Link tip) {
    Set<Link> hole = new HashSet<>(tip.loop());
    List<Link> links = front.links();
    Optional<Link> target =
        links.stream()
            .filter(link -> RIGHTWARDS.compare(link, tip) > 0 && !hole.contains(link))
            .filter(link -> tolerance.opensTowards(link, tip.point))
            .filter(link -> tolerance.opensTowards(tip, link.point))
            .sorted(Comparator.comparingDouble(link -> link.point.distanceTo(tip.point)))
            .filter(link -> isClear(tip.point, link.point, links))
            .findFirst();
    if (target.isPresent()) {
      cutSlit(tip, target.get());
    } else {
      hole.forEach(link -> link.removed = true);
    }
  }

  private boolean isClear(Vec2 from, Vec2 to, List<Link> edges) {
    Supervisor.checkIn();
    for (Link edge : edges) {
      Vec2 start = edge.point;
      Vec2 end = edge.next.point;
      boolean crosses =
          tolerance.side(from, to, start) * tolerance.side(from, to, end) < 0
              && tolerance.side(start, end, from) * tolerance.side(start, end, to) < 0;
      if (crosses || tolerance.isBetween(from, to, start)) {
        return false;
      }
    }
    return true;
  }

  private void cutSlit(Link tip, Link target) {
    Link tipAgain = front.copyOf(tip);
    Link targetAgain = front.copyOf(target);
    tip.previous.leadTo(tipAgain);
    tipAgain.leadTo(targetAgain);
    targetAgain.leadTo(target.next);
    target.leadTo(tip);
  }
}
