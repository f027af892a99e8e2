package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.supervision.Supervisor;

/** The part of a polygon between two heights, a left edge and a right edge. */
public record Trapezoid(double bottom, double top, Side left, Side right) {
  /** An edge, by its x at the bottom and at the top. */
  public record Side(double atBottom, double atTop) {
    double middle() {
      return (atBottom + atTop) / 2;
    }
  }

  /** The trapezoids between each two neighbouring heights of a polygon's points, lowest first. */
  public static List<List<Trapezoid>> rowsOf(List<Segment> edges) {
    double[] heights =
        edges.stream().mapToDouble(edge -> edge.start().y() + 0.0).sorted().distinct().toArray();
    List<List<Trapezoid>> rows = new ArrayList<>();
    List<Integer> rising = new ArrayList<>(IntStream.range(0, edges.size()).boxed().toList());
    rising.sort(Comparator.comparingDouble(edge -> lowOf(edges.get(edge))));
    SortedMap<Integer, Segment> crossing = new TreeMap<>();
    int reached = 0;
    for (int row = 1; row < heights.length; row++) {
      double bottom = heights[row - 1];
      double top = heights[row];
      for (;
          reached < rising.size() && lowOf(edges.get(rising.get(reached))) <= bottom;
          reached++) {
        crossing.put(rising.get(reached), edges.get(rising.get(reached)));
      }
      crossing.values().removeIf(edge -> Math.max(edge.start().y(), edge.end().y()) < top);
      rows.add(between(bottom, top, crossing.values()));
    }
    return rows;
  }

  private static double lowOf(Segment edge) {
    return Math.min(edge.start().y(), edge.end().y());
  }

  public double area() {
    return (top - bottom) * (right.middle() - left.middle());
  }

  /** The middle of the line that halves its height. */
  public Vec2 middle() {
    return new Vec2((left.middle() + right.middle()) / 2, (bottom + top) / 2);
  }

  private static List<Trapezoid> between(double bottom, double top, Collection<Segment> crossing) {
    Supervisor.checkIn();
    List<Side> sides = new ArrayList<>();
    for (Segment edge : crossing) {
      sides.add(new Side(xAt(bottom, edge), xAt(top, edge)));
    }
    sides.sort(Comparator.comparingDouble(Side::middle));
    List<Trapezoid> row = new ArrayList<>();
    for (int index = 1; index < sides.size(); index += 2) {
      row.add(new Trapezoid(bottom, top, sides.get(index - 1), sides.get(index)));
    }
    return row;
  }

  private static double xAt(double y, Segment edge) {
    return edge.pointAt((y - edge.start().y()) / (edge.end().y() - edge.start().y())).x();
  }
}
