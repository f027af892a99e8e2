package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;

/** Covers the ground between two kerbs with faces that have the coordinates of a street. */
final class LaneStrip {
  /** Corners of the two kerbs count as opposite if one is less far ahead, in metres. */
  private static final double OPPOSITE = 1.5;

  /** A line of points, each with the share of its length at which it lies. */
  private record Kerb(List<Vec2> points, List<Double> shares, double length) {
    static Kerb of(List<Vec2> points) {
      List<Double> stations = new ArrayList<>(List.of(0.0));
      for (int index = 1; index < points.size(); index++) {
        stations.add(stations.get(index - 1) + points.get(index - 1).distanceTo(points.get(index)));
      }
      double length = stations.get(points.size() - 1);
      return new Kerb(points, stations.stream().map(it -> it / length).toList(), length);
    }

    /** The point at a share, kept to the edge that ends at a corner. */
    Vec2 before(int corner, double share) {
      double from = shares.get(corner - 1);
      double part = (share - from) / (shares.get(corner) - from);
      Edge edge = new Edge(points.get(corner - 1), points.get(corner));
      return part * edge.length() < Shapes2d.TOLERANCE
          ? edge.start()
          : edge.at(part * edge.length());
    }
  }

  private LaneStrip() {}

  /**
   * Both kerbs run the way of u, from 0 to 1, and v counts the lanes from the right one. Empty if
   * they are too unlike for lanes to follow them.
   */
  static Optional<List<List<List<Patch.Point>>>> between(
      List<Vec2> right, List<Vec2> left, int lanes) {
    if (right.size() < 2 || left.size() < 2) {
      return Optional.empty();
    }
    List<Edge> rungs = rungs(Kerb.of(right), Kerb.of(left));
    List<Double> along = Kerb.of(rungs.stream().map(Edge::middle).toList()).shares;
    List<List<List<Patch.Point>>> faces = new ArrayList<>();
    for (int index = 1; index < rungs.size(); index++) {
      Edge from = rungs.get(index - 1);
      Edge to = rungs.get(index);
      List<Patch.Point> corners = new ArrayList<>();
      add(corners, from.start(), along.get(index - 1), 0);
      add(corners, to.start(), along.get(index), 0);
      add(corners, to.end(), along.get(index), lanes);
      add(corners, from.end(), along.get(index - 1), lanes);
      if (!facesUp(corners.stream().map(Patch.Point::place).toList())) {
        return Optional.empty();
      }
      faces.add(List.of(corners));
    }
    return Optional.of(faces);
  }

  /** Lines from the right kerb to the left, one through each corner of either. */
  private static List<Edge> rungs(Kerb right, Kerb left) {
    double slack = OPPOSITE / Math.max(right.length, left.length);
    List<Edge> rungs = new ArrayList<>(List.of(new Edge(right.points.get(0), left.points.get(0))));
    int lastRight = right.points.size() - 1;
    int lastLeft = left.points.size() - 1;
    int onRight = 1;
    int onLeft = 1;
    while (onRight < lastRight || onLeft < lastLeft) {
      double rightShare = right.shares.get(onRight);
      double leftShare = left.shares.get(onLeft);
      if (onRight < lastRight && onLeft < lastLeft && Math.abs(rightShare - leftShare) < slack) {
        rungs.add(new Edge(right.points.get(onRight++), left.points.get(onLeft++)));
      } else if (onLeft == lastLeft || (onRight < lastRight && rightShare < leftShare)) {
        rungs.add(new Edge(right.points.get(onRight++), left.before(onLeft, rightShare)));
      } else {
        rungs.add(new Edge(right.before(onRight, leftShare), left.points.get(onLeft++)));
      }
    }
    rungs.add(new Edge(right.points.get(lastRight), left.points.get(lastLeft)));
    return rungs;
  }

  private static void add(List<Patch.Point> corners, Vec2 place, double u, double v) {
    if (corners.isEmpty() || !corners.get(corners.size() - 1).place().equals(place)) {
      corners.add(new Patch.Point(place, Uvs.of(new Vec2(u, v))));
    }
  }

  /** Whether a ring is simple, and counter-clockwise. */
  static boolean facesUp(List<Vec2> ring) {
    if (ring.size() < 3) {
      return false;
    }
    Polygon polygon = Shapes2d.polygon(List.of(ring));
    return polygon.isValid() && Orientation.isCCWArea(polygon.getCoordinates());
  }
}
