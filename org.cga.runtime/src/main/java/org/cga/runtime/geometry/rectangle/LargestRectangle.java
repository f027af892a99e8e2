package org.cga.runtime.geometry.rectangle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.planar.Trapezoid;
import org.cga.runtime.supervision.Supervisor;

/**
 * Finds the largest rectangle in a polygon with holes, exactly, among those of given directions. Of
 * equally large ones it takes the one nearest to the polygon's centroid.
 *
 * <p>The polygon is cut into trapezoids, and each {@link Corridor} that rises through them is tried
 * unless it cannot beat the best so far.
 */
final class LargestRectangle {
  /** Of two rectangles that are equally near, the later wins if it is larger by this share. */
  private static final double LEAST_GAIN = 1e-13;

  private final Polygon polygon;
  private final Vec2 centroid;
  private List<Vec2> best = List.of();
  private double bestArea;
  private double bestDistance = Double.POSITIVE_INFINITY;

  private LargestRectangle(Polygon polygon) {
    this.polygon = polygon;
    centroid = JtsPolygons.fromJts(JtsPolygons.toJts(polygon).getCentroid().getCoordinate());
  }

  /** The corners, counter-clockwise; none if nothing fits. The directions are unit vectors. */
  static List<Vec2> in(Polygon polygon, List<Vec2> directions) {
    LargestRectangle search = new LargestRectangle(polygon);
    directions.forEach(search::searchAlong);
    return search.best;
  }

  private record Rising(Corridor corridor, int lastRow) {}

  private void searchAlong(Vec2 direction) {
    List<Segment> edges =
        Segment.ofPolygon(polygon).stream()
            .map(edge -> new Segment(along(direction, edge.start()), along(direction, edge.end())))
            .toList();
    List<List<Trapezoid>> rows = Trapezoid.rowsOf(edges);
    Deque<Rising> open = new ArrayDeque<>();
    double ceiling = edges.stream().mapToDouble(edge -> edge.start().y()).max().orElseThrow();
    for (int row = 0; row < rows.size(); row++) {
      for (Trapezoid first : rows.get(row)) {
        double left = Math.min(first.left().atBottom(), first.left().atTop());
        double right = Math.max(first.right().atBottom(), first.right().atTop());
        open.push(new Rising(new Corridor(first, first, left, right), row));
      }
    }
    while (!open.isEmpty()) {
      Supervisor.checkIn();
      Rising rising = open.pop();
      Corridor corridor = rising.corridor;
      if (mayBeBest(corridor.areaBound())) {
        offer(corridor.largest(along(direction, centroid)), direction);
      }
      int nextRow = rising.lastRow + 1;
      for (Trapezoid next : nextRow < rows.size() ? rows.get(nextRow) : List.<Trapezoid>of()) {
        Corridor longer = continued(corridor, next);
        if (mayBeBest((longer.right() - longer.left()) * (ceiling - longer.first().bottom()))) {
          open.push(new Rising(longer, nextRow));
        }
      }
    }
  }

  private static Corridor continued(Corridor corridor, Trapezoid next) {
    Trapezoid last = corridor.last();
    double left = Math.max(corridor.left(), Math.max(last.left().atTop(), next.left().atBottom()));
    double right =
        Math.min(corridor.right(), Math.min(last.right().atTop(), next.right().atBottom()));
    return new Corridor(corridor.first(), next, left, right);
  }

  private boolean mayBeBest(double area) {
    return area > bestArea * (1 - Tolerances.NEGLIGIBLE_SHARE);
  }

  private void offer(Box box, Vec2 direction) {
    double distance = box.center().distanceTo(along(direction, centroid));
    double gain = box.area() - bestArea;
    boolean isNearer = distance < bestDistance - Tolerances.SNAP_SHARE * Math.sqrt(bestArea);
    boolean isAsNear = distance <= bestDistance + Tolerances.SNAP_SHARE * Math.sqrt(bestArea);
    boolean winsTie = isNearer || (isAsNear && gain > LEAST_GAIN * bestArea);
    if (gain > Tolerances.NEGLIGIBLE_SHARE * bestArea || (mayBeBest(box.area()) && winsTie)) {
      best = box.corners().stream().map(corner -> back(direction, corner)).toList();
      bestArea = box.area();
      bestDistance = distance;
    }
  }

  /** A point in the system whose x axis has the direction. */
  private static Vec2 along(Vec2 direction, Vec2 point) {
    return new Vec2(direction.dot(point), direction.cross(point));
  }

  private static Vec2 back(Vec2 direction, Vec2 point) {
    return direction.times(point.x()).plus(direction.turnedLeft().times(point.y()));
  }
}
