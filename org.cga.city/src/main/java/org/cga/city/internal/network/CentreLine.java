package org.cga.city.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.internal.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/** The middle of a street as drawn or grown: eastings and northings in metres. */
public record CentreLine(List<Vec2> points, Profile profile) {
  public CentreLine {
    points = List.copyOf(points);
  }

  public CentreLine movedBy(Vec2 shift) {
    return new CentreLine(points.stream().map(shift::plus).toList(), profile);
  }

  public List<Edge> edges() {
    return IntStream.range(1, points.size())
        .mapToObj(index -> new Edge(points.get(index - 1), points.get(index)))
        .toList();
  }
}
