package org.cga.city.network;

import java.util.List;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * A length of street that leaves the ground to pass over others.
 *
 * @param lines its parts, end to end
 * @param course all their points
 * @param grade the corners of its height (y) over the distance along its course (x), in order
 * @param landings the lines from kerb to kerb at which other paving goes on from it
 */
public record Overpass(
    List<CentreLine> lines, List<Vec2> course, List<Vec2> grade, List<Edge> landings) {
  /** The height above the ground beside a place. */
  public double heightAt(Vec2 place) {
    double station = index().project(JtsPolygons.toJts(place));
    for (int corner = 1; corner < grade.size(); corner++) {
      Vec2 from = grade.get(corner - 1);
      Vec2 to = grade.get(corner);
      if (station < to.x()) {
        return from.towards(to, (station - from.x()) / (to.x() - from.x())).y();
      }
    }
    return grade.get(grade.size() - 1).y();
  }

  /** Where the slope changes: for each place, a short edge that starts there and runs on. */
  public List<Edge> breaks() {
    return grade.subList(1, grade.size() - 1).stream()
        .map(corner -> new Edge(at(corner.x()), at(corner.x() + Shapes2d.TOLERANCE)))
        .filter(edge -> edge.length() > 0)
        .toList();
  }

  private Vec2 at(double station) {
    return JtsPolygons.fromJts(index().extractPoint(station));
  }

  private LengthIndexedLine index() {
    return new LengthIndexedLine(Shapes2d.line(course));
  }
}
