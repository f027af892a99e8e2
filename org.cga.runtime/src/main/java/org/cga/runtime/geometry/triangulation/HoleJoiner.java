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
  private static final Comparator<RingNode> RIGHTWARDS =
      Comparator.<RingNode>comparingDouble(node -> node.point.x())
          .thenComparingDouble(node -> node.point.y());

  private final RemainingLoops remaining;
  private final PointPredicates tolerance;

  private HoleJoiner(RemainingLoops remaining) {
    this.remaining = remaining;
    this.tolerance = remaining.tolerance();
  }

  static void join(RemainingLoops remaining) {
    HoleJoiner joiner = new HoleJoiner(remaining);
    joiner.tipsOfHoles().forEach(joiner::joinHoleAt);
  }

  /** The rightmost node of each clockwise loop, from right to left. */
  private List<RingNode> tipsOfHoles() {
    List<RingNode> tips = new ArrayList<>();
    Set<RingNode> seen = new HashSet<>();
    boolean hasOutline = false;
    for (RingNode start : remaining.nodes()) {
      if (seen.contains(start)) {
        continue;
      }
      List<RingNode> loop = start.loop();
      seen.addAll(loop);
      if (Polygon.signedArea(loop.stream().map(node -> node.point).toList()) < 0) {
        loop.stream()
            .filter(node -> !tolerance.isConvex(node))
            .max(RIGHTWARDS)
            .ifPresent(tips::add);
      } else {
        hasOutline = true;
      }
    }
    tips.sort(RIGHTWARDS.reversed());
    return hasOutline ? tips : List.of();
  }

  private void joinHoleAt(RingNode tip) {
    Set<RingNode> hole = new HashSet<>(tip.loop());
    List<RingNode> nodes = remaining.nodes();
    Optional<RingNode> target =
        nodes.stream()
            .filter(node -> RIGHTWARDS.compare(node, tip) > 0 && !hole.contains(node))
            .filter(node -> tolerance.opensTowards(node, tip.point))
            .filter(node -> tolerance.opensTowards(tip, node.point))
            .sorted(Comparator.comparingDouble(node -> node.point.distanceTo(tip.point)))
            .filter(node -> isClear(tip.point, node.point, nodes))
            .findFirst();
    if (target.isPresent()) {
      cutSlit(tip, target.get());
    } else {
      hole.forEach(node -> node.removed = true);
    }
  }

  private boolean isClear(Vec2 from, Vec2 to, List<RingNode> edges) {
    Supervisor.checkIn();
    for (RingNode edge : edges) {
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

  private void cutSlit(RingNode tip, RingNode target) {
    RingNode tipAgain = remaining.copyOf(tip);
    RingNode targetAgain = remaining.copyOf(target);
    tip.previous.leadTo(tipAgain);
    tipAgain.leadTo(targetAgain);
    targetAgain.leadTo(target.next);
    target.leadTo(tip);
  }
}
