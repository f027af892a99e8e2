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
  private final NodeTree edges;

  private HoleJoiner(RemainingLoops remaining) {
    this.remaining = remaining;
    this.tolerance = remaining.tolerance();
    List<RingNode> nodes = remaining.nodes();
    this.edges = new NodeTree(nodes);
    nodes.forEach(edges::coverEdgeOf);
  }

  static void join(RemainingLoops remaining) {
    List<RingNode> tips = tipsOfHoles(remaining);
    if (!tips.isEmpty()) {
      tips.forEach(new HoleJoiner(remaining)::joinHoleAt);
    }
  }

  /** The rightmost node of each clockwise loop, from right to left. */
  private static List<RingNode> tipsOfHoles(RemainingLoops remaining) {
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
            .filter(node -> !remaining.tolerance().isConvex(node))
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
    Optional<RingNode> target =
        edges.nearestRightOf(
            tip.point,
            node ->
                RIGHTWARDS.compare(node, tip) > 0
                    && !hole.contains(node)
                    && tolerance.opensTowards(node, tip.point)
                    && tolerance.opensTowards(tip, node.point)
                    && isClear(tip.point, node.point));
    if (target.isPresent()) {
      cutSlit(tip, target.get());
    } else {
      hole.forEach(node -> node.removed = true);
    }
  }

  private boolean isClear(Vec2 from, Vec2 to) {
    Supervisor.checkIn();
    return !edges.anyIn(
        Zone.along(from, to, tolerance), edge -> blocks(edge.point, edge.next.point, from, to));
  }

  private boolean blocks(Vec2 start, Vec2 end, Vec2 from, Vec2 to) {
    boolean crosses =
        tolerance.side(from, to, start) * tolerance.side(from, to, end) < 0
            && tolerance.side(start, end, from) * tolerance.side(start, end, to) < 0;
    return crosses || tolerance.isBetween(from, to, start);
  }

  private void cutSlit(RingNode tip, RingNode target) {
    RingNode tipAgain = remaining.copyOf(tip);
    RingNode targetAgain = remaining.copyOf(target);
    tip.previous.leadTo(tipAgain);
    tipAgain.leadTo(targetAgain);
    targetAgain.leadTo(target.next);
    target.leadTo(tip);
    edges.addCopy(tipAgain, tip);
    edges.addCopy(targetAgain, target);
    edges.coverEdgeOf(tipAgain);
    edges.coverEdgeOf(target);
  }
}
