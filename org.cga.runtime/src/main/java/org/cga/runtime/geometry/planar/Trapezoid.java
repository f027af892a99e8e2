package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    for (int row = 1; row < heights.length; row++) {
      rows.add(between(heights[row - 1], heights[row], edges));
    }
    return rows;
  }

  public double area() {
    return (top - bottom) * (right.middle() - left.middle());
  }

  /** The middle of the line that halves its height. */
  public Vec2 middle() {
    return new Vec2((left.middle() + right.middle()) / 2, (bottom + top) / 2);
  }

  private static List<Trapezoid> between(double bottom, double top, List<Segment> edges) {
    Supervisor.checkIn();
    List<Side> sides = new ArrayList<>();
    for (Segment edge : edges) {
      double low = Math.min(edge.start().y(), edge.end().y());
      double high = Math.max(edge.start().y(), edge.end().y());
      if (low <= bottom && high >= top) {
        sides.add(new Side(xAt(bottom, edge), xAt(top, edge)));
      }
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
