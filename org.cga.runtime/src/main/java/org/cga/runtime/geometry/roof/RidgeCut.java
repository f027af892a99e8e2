package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * Cuts a polygon along a line of constant y, where it already has a point at each crossing. No
 * point is made or moved, so the pieces fit the walls below them and each other exactly.
 */
final class RidgeCut {
  private final double line;
  private final int side;
  private final List<List<Vec2>> loops = new ArrayList<>();

  /** Stretches of the outline that leave the line for this side and come back to it. */
  private final List<List<Vec2>> chains = new ArrayList<>();

  private final List<Vec2> pointsOnLine = new ArrayList<>();

  private RidgeCut(double line, int side) {
    this.line = line;
    this.side = side;
  }

  /** The pieces above the line for side 1, and those below it for side -1. */
  static List<Polygon> pieces(Polygon polygon, double line, int side, double tolerance) {
    RidgeCut cut = new RidgeCut(line, side);
    polygon.rings().forEach(cut::addRing);
    cut.closeChains();
    return Loops.nest(cut.loops, point -> point, tolerance).stream().map(Polygon::ofRings).toList();
  }

  private void addRing(List<Vec2> ring) {
    if (ring.stream().allMatch(this::isOnThisSide)) {
      loops.add(ring);
    }
    for (int start = 0; start < ring.size(); start++) {
      if (ring.get(start).y() == line) {
        pointsOnLine.add(ring.get(start));
        List<Vec2> chain = new ArrayList<>(List.of(ring.get(start)));
        do {
          chain.add(ring.get((start + chain.size()) % ring.size()));
        } while (isOnThisSide(last(chain)));
        if (chain.size() > 2) {
          chains.add(chain);
        }
      }
    }
  }

  /** Along the line, the end of a chain and the start of one take turns. */
  private void closeChains() {
    Comparator<Vec2> alongLine = Comparator.comparingDouble(this::along);
    pointsOnLine.sort(alongLine);
    chains.sort(Comparator.comparing(chain -> chain.get(0), alongLine));
    List<Integer> byEnd = new ArrayList<>(IntStream.range(0, chains.size()).boxed().toList());
    byEnd.sort(Comparator.comparing(chain -> last(chains.get(chain)), alongLine));
    BitSet taken = new BitSet();
    for (int first = 0; first < chains.size(); first = taken.nextClearBit(first)) {
      List<Vec2> loop = new ArrayList<>();
      for (int chain = first; !taken.get(chain); chain = byEnd.indexOf(chain)) {
        taken.set(chain);
        loop.addAll(chains.get(chain));
        followLine(loop, chains.get(byEnd.indexOf(chain)).get(0));
      }
      loops.add(loop);
    }
  }

  /** Adds the points that the loop passes on its way to {@code goal}. */
  private void followLine(List<Vec2> loop, Vec2 goal) {
    for (Vec2 point : pointsOnLine) {
      if (along(point) > along(last(loop)) && along(point) < along(goal)) {
        loop.add(point);
      }
    }
  }

  private boolean isOnThisSide(Vec2 point) {
    return side * (point.y() - line) > 0;
  }

  /** The position on the line, in the direction that has this side on its left. */
  private double along(Vec2 point) {
    return side * point.x();
  }

  private static Vec2 last(List<Vec2> points) {
    return points.get(points.size() - 1);
  }
}
