package org.cga.city.block;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** The range that land takes up in one direction. Its cuts run square to that. */
record Breadth(Vec2 direction, LineRange span) {
  private static final int BISECTIONS = 40;

  static Breadth of(Polygon land, Vec2 direction) {
    DoubleSummaryStatistics along =
        Shapes2d.pointsOf(land).stream().mapToDouble(direction::dot).summaryStatistics();
    return new Breadth(direction, new LineRange(along.getMin(), along.getMax()));
  }

  /** The pieces of a cut at a share of the length. */
  List<Polygon> cut(Polygon land, double share) {
    Vec2 onLine = direction.times(span.from() + share * span.length());
    return Shapes2d.cut(land, onLine, direction.turnedLeft()).stream()
        .flatMap(List::stream)
        .toList();
  }

  /** That of the first stretch of such a cut that lies in the land. */
  Vec2 middleOfCut(Polygon land, double share) {
    Vec2 onLine = direction.times(span.from() + share * span.length());
    Edge line = new Edge(onLine, onLine.plus(direction.turnedLeft()));
    double[] crossings =
        Edge.ofRings(Shapes2d.ringsOf(land)).stream()
            .map(edge -> new Edge(line.measure(edge.start()), line.measure(edge.end())))
            .filter(edge -> (edge.start().y() < 0) != (edge.end().y() < 0))
            .mapToDouble(
                edge ->
                    edge.start()
                        .towards(edge.end(), edge.start().y() / (edge.start().y() - edge.end().y()))
                        .x())
            .sorted()
            .toArray();
    return line.at((crossings[0] + crossings[1]) / 2);
  }

  /** The pieces of a cut that has a share of the area before it. */
  List<Polygon> cutByArea(Polygon land, double share) {
    List<Edge> edges = Edge.ofRings(Shapes2d.ringsOf(land));
    double wanted = share * land.getArea();
    double low = 0;
    double high = 1;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (areaBefore(span.from() + middle * span.length(), edges) < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return cut(land, low);
  }

  /** The sum of the trapezoids under the edges, as far as they lie before the limit. */
  private double areaBefore(double limit, List<Edge> edges) {
    double area = 0;
    for (Edge edge : edges) {
      double from = direction.dot(edge.start());
      double run = direction.dot(edge.end()) - from;
      double first = Math.min(from, limit);
      double last = Math.min(from + run, limit);
      if (first != last) {
        Vec2 middle = edge.start().towards(edge.end(), ((first + last) / 2 - from) / run);
        area -= (last - first) * direction.cross(middle);
      }
    }
    return area;
  }
}
