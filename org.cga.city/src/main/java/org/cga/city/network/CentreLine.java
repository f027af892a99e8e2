package org.cga.city.network;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.linearref.LinearLocation;
import org.locationtech.jts.linearref.LocationIndexedLine;

/** The middle of a street as drawn or grown: eastings and northings in metres. */
public record CentreLine(List<Vec2> points, CrossSection profile, Level level) {
  public CentreLine {
    points = List.copyOf(points);
  }

  public CentreLine(List<Vec2> points, CrossSection profile) {
    this(points, profile, Level.GROUND);
  }

  /** The height of its point that is nearest to a place; 0 if it has no heights. */
  double heightAt(Vec2 place) {
    if (level.heights().isEmpty()) {
      return 0;
    }
    LinearLocation nearest =
        new LocationIndexedLine(Shapes2d.line(points)).project(JtsPolygons.toJts(place));
    double from = level.heights().get(nearest.getSegmentIndex());
    double to = level.heights().get(Math.min(nearest.getSegmentIndex() + 1, points.size() - 1));
    return from + nearest.getSegmentFraction() * (to - from);
  }

  public CentreLine movedBy(Vec2 shift) {
    return new CentreLine(points.stream().map(shift::plus).toList(), profile, level);
  }

  public List<Edge> edges() {
    return IntStream.range(1, points.size())
        .mapToObj(index -> new Edge(points.get(index - 1), points.get(index)))
        .toList();
  }
}
