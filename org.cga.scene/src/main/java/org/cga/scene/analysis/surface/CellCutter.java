package org.cga.scene.analysis.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.cga.runtime.geometry.Vec3;

/** Cuts a face into cells, along a grid that divides its width and its height evenly. */
final class CellCutter {
  /** A face is level if less of its normal is. */
  private static final double LEVEL = 0.05;

  /** Thinner slivers are not cut off, in cells. */
  private static final double SLIVER = 1e-3;

  /** Parallel lines, as the number of strips that a point lies beyond the first line. */
  private record Ruling(Vec3 axis, double start, double width, int strips) {
    static Ruling of(List<List<Vec3>> triangles, Vec3 axis, double size) {
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      triangles.forEach(corners -> corners.forEach(corner -> range.accept(corner.dot(axis))));
      double length = range.getMax() - range.getMin();
      int strips = (int) Math.max(1, Math.round(length / size));
      return new Ruling(axis, range.getMin(), length / strips, strips);
    }

    double placeOf(Vec3 point) {
      return (point.dot(axis) - start) / width;
    }

    /** Hands on the part of a convex polygon in each strip. */
    void slice(List<Vec3> polygon, ObjIntConsumer<List<Vec3>> taker) {
      if (strips == 1) {
        taker.accept(polygon, 0);
        return;
      }
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      polygon.forEach(corner -> range.accept(placeOf(corner)));
      int strip = (int) (range.getMin() + SLIVER);
      List<Vec3> rest = polygon;
      for (; strip + 1 < range.getMax() - SLIVER; strip++) {
        taker.accept(sideOf(rest, strip + 1, -1), strip);
        rest = sideOf(rest, strip + 1, 1);
      }
      taker.accept(rest, Math.min(strip, strips - 1));
    }

    private List<Vec3> sideOf(List<Vec3> polygon, int line, int side) {
      List<Vec3> kept = new ArrayList<>(polygon.size() + 1);
      Vec3 last = polygon.get(polygon.size() - 1);
      for (Vec3 corner : polygon) {
        double before = side * (placeOf(last) - line);
        double here = side * (placeOf(corner) - line);
        if (before * here < 0) {
          kept.add(last.towards(corner, before / (before - here)));
        }
        if (here >= 0) {
          kept.add(corner);
        }
        last = corner;
      }
      return kept;
    }
  }

  private CellCutter() {}

  static List<Cell> cut(Surfaces surfaces, int face, double size) {
    List<List<Vec3>> triangles = surfaces.trianglesOf(face);
    Vec3 facing = Vec3.ZERO;
    for (List<Vec3> triangle : triangles) {
      facing = facing.plus(areaVector(triangle));
    }
    Vec3 level = Vec3.UNIT_Y.cross(facing);
    Vec3 across = level.length() > LEVEL * facing.length() ? level.normalized() : Vec3.UNIT_X;
    Ruling columns = Ruling.of(triangles, across, size);
    Ruling rows = Ruling.of(triangles, facing.cross(across).normalized(), size);
    Map<Long, List<List<Vec3>>> squares = new LinkedHashMap<>();
    for (List<Vec3> triangle : triangles) {
      rows.slice(
          triangle,
          (strip, row) ->
              columns.slice(
                  strip,
                  (piece, column) ->
                      squares
                          .computeIfAbsent(
                              (long) row * columns.strips + column, any -> new ArrayList<>(2))
                          .add(piece)));
    }
    List<Cell> cells = new ArrayList<>(squares.size());
    for (List<List<Vec3>> pieces : squares.values()) {
      Cell cell = cellOf(surfaces.ownerOf(face), pieces);
      if (cell.area() > 0) {
        cells.add(cell);
      }
    }
    return cells;
  }

  /** Its middle is the centroid; where that is not on it, the centroid of its largest piece. */
  private static Cell cellOf(int owner, List<List<Vec3>> pieces) {
    double area = 0;
    Vec3 moment = Vec3.ZERO;
    for (List<Vec3> piece : pieces) {
      area += areaVector(piece).length();
      moment = moment.plus(momentOf(piece));
    }
    Vec3 centroid = moment.times(1 / area);
    List<Vec3> home =
        pieces.stream()
            .max(
                Comparator.<List<Vec3>, Boolean>comparing(piece -> holds(piece, centroid))
                    .thenComparingDouble(piece -> areaVector(piece).length()))
            .orElseThrow();
    Vec3 facing = areaVector(home);
    Vec3 normal = facing.normalized();
    Vec3 middle =
        holds(home, centroid)
            ? home.get(0).plus(centroid.minus(home.get(0)).perpendicularPart(normal))
            : momentOf(home).times(1 / facing.length());
    return new Cell(owner, middle, normal, area, pieces);
  }

  private static boolean holds(List<Vec3> polygon, Vec3 point) {
    Vec3 facing = areaVector(polygon);
    double slack = -SLIVER * facing.dot(facing);
    Vec3 last = polygon.get(polygon.size() - 1);
    for (Vec3 corner : polygon) {
      if (corner.minus(last).cross(point.minus(last)).dot(facing) <= slack) {
        return false;
      }
      last = corner;
    }
    return true;
  }

  /** The centroid times the area. */
  private static Vec3 momentOf(List<Vec3> polygon) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 2; corner < polygon.size(); corner++) {
      Vec3 corners = polygon.get(0).plus(polygon.get(corner - 1)).plus(polygon.get(corner));
      sum = sum.plus(corners.times(fanAt(polygon, corner).length() / 3));
    }
    return sum;
  }

  static Vec3 areaVector(List<Vec3> polygon) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 2; corner < polygon.size(); corner++) {
      sum = sum.plus(fanAt(polygon, corner));
    }
    return sum;
  }

  private static Vec3 fanAt(List<Vec3> polygon, int corner) {
    Vec3 first = polygon.get(0);
    return polygon.get(corner - 1).minus(first).cross(polygon.get(corner).minus(first)).times(0.5);
  }
}
