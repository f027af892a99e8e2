package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** The kerbs around a piece of land, in runs: one for each side of a street and for each corner. */
final class KerbRuns {
  /** The edges of a curve at a corner are shorter than this many sidewalk widths. */
  private static final double CURVE_EDGE = 0.5;

  /** The numbers of some kerbs, and the width of the sidewalk behind them. */
  record Run(List<Integer> kerbs, double width) {}

  private final List<List<Vec2>> rings;
  private final List<Edge> kerbs;
  private final SidewalkWidths widths;
  private final int firstKerb;
  private final List<Run> runs = new ArrayList<>();

  /** The rings before the first are no kerbs. */
  KerbRuns(Polygon land, int firstRing, SidewalkWidths widths) {
    this.widths = widths;
    rings = Shapes2d.ringsOf(land).stream().map(Outlines::fromTheWest).toList();
    kerbs = Edge.ofRings(rings);
    firstKerb = rings.stream().limit(firstRing).mapToInt(List::size).sum();
    int first = firstKerb;
    for (List<Vec2> ring : rings.subList(firstRing, rings.size())) {
      addRuns(groupsOf(first, ring.size()));
      first += ring.size();
    }
  }

  List<List<Vec2>> rings() {
    return rings;
  }

  Edge kerb(int number) {
    return kerbs.get(number);
  }

  boolean isKerb(int edge) {
    return edge >= firstKerb;
  }

  List<Run> runs() {
    return runs;
  }

  /** By the number of an edge. */
  List<Double> widths() {
    List<Double> all = new ArrayList<>(Collections.nCopies(kerbs.size(), widths.usual()));
    runs.forEach(run -> run.kerbs.forEach(kerb -> all.set(kerb, run.width)));
    return all;
  }

  /** A corner is as wide as the narrower of its sides. */
  private void addRuns(List<List<Integer>> groups) {
    List<Double> own =
        groups.stream().map(it -> widths.behind(it.stream().map(kerbs::get).toList())).toList();
    int count = groups.size();
    for (int index = 0; index < count; index++) {
      runs.add(
          new Run(
              groups.get(index),
              isOfCurve(groups.get(index).get(0))
                  ? Math.min(own.get((index + count - 1) % count), own.get((index + 1) % count))
                  : own.get(index)));
    }
  }

  private List<List<Integer>> groupsOf(int first, int count) {
    List<List<Integer>> groups = new ArrayList<>();
    for (int kerb = first; kerb < first + count; kerb++) {
      if (kerb == first || !continues(kerb - 1, kerb)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(kerb);
    }
    if (groups.size() > 1 && continues(first + count - 1, first)) {
      groups.get(0).addAll(0, groups.remove(groups.size() - 1));
    }
    return groups;
  }

  private boolean continues(int before, int after) {
    double turn = Shapes2d.turn(kerbs.get(before).direction(), kerbs.get(after).direction());
    return Math.abs(turn) < Kerbs.LEAST_CORNER && isOfCurve(before) == isOfCurve(after);
  }

  private boolean isOfCurve(int kerb) {
    return kerbs.get(kerb).length() < CURVE_EDGE * widths.usual();
  }
}
