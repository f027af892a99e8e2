package org.cga.city.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;

/** Points along a line, which are told by the share of its length that lies before them. */
final class Polyline {
  private final List<Vec2> points;
  private final double[] stations;

  Polyline(List<Vec2> points) {
    this.points = points;
    stations = new double[points.size()];
    for (int point = 1; point < points.size(); point++) {
      stations[point] = stations[point - 1] + points.get(point - 1).distanceTo(points.get(point));
    }
  }

  List<Vec2> points() {
    return points;
  }

  List<Edge> edges() {
    return IntStream.range(1, points.size()).mapToObj(this::edgeTo).toList();
  }

  private Edge edgeTo(int point) {
    return new Edge(points.get(point - 1), points.get(point));
  }

  double length() {
    return stations[stations.length - 1];
  }

  Envelope box() {
    Envelope box = new Envelope();
    points.forEach(point -> box.expandToInclude(point.x(), point.y()));
    return box;
  }

  double shareOf(int point) {
    return stations[point] / length();
  }

  /** That of its point which is nearest to a place. */
  double shareAt(Vec2 place) {
    double least = Double.POSITIVE_INFINITY;
    double station = 0;
    for (int point = 1; point < points.size(); point++) {
      Vec2 nearest = edgeTo(point).nearestTo(place);
      if (nearest.distanceTo(place) < least) {
        least = nearest.distanceTo(place);
        station = stations[point - 1] + nearest.distanceTo(points.get(point - 1));
      }
    }
    return station / length();
  }

  Vec2 at(double share) {
    int end = endOfEdgeAt(share);
    return edgeTo(end).at(share * length() - stations[end - 1]);
  }

  Vec2 nearestTo(Vec2 place) {
    return at(shareAt(place));
  }

  double distanceTo(Vec2 place) {
    return nearestTo(place).distanceTo(place);
  }

  Vec2 directionAt(double share) {
    return edgeTo(endOfEdgeAt(share)).direction();
  }

  /** Interpolates between values, of which each point has one. */
  double valueAt(double share, List<Double> values) {
    int end = endOfEdgeAt(share);
    double part =
        (share * length() - stations[end - 1])
            / Math.max(Places.LEAST_LENGTH, stations[end] - stations[end - 1]);
    return values.get(end - 1) + part * (values.get(end) - values.get(end - 1));
  }

  private int endOfEdgeAt(double share) {
    int end = 1;
    while (end + 1 < points.size() && stations[end] < share * length()) {
      end++;
    }
    return end;
  }
}
