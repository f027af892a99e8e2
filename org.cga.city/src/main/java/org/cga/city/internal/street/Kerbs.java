package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** Rounds the corners of the land between streets. */
final class Kerbs {
  /** Gentler bends stay as the street has them, in degrees. */
  static final double LEAST_CORNER = 36;

  private static final double DEGREES_PER_EDGE = 19;

  /** The share of an edge that the curve at one of its ends may take. */
  private static final double CURVE_SHARE = 0.45;

  /** A shorter curve is not worth its points, in metres. */
  private static final double LEAST_TANGENT = 0.3;

  private Kerbs() {}

  /** The land stays as it is if a curve would cut across another of its edges. */
  static Polygon rounded(Polygon land, ToDoubleBiFunction<Edge, Edge> radiusBetween) {
    List<List<Vec2>> rings = new ArrayList<>();
    for (List<Vec2> ring : Shapes2d.ringsOf(land)) {
      List<Edge> edges = Edge.around(ring);
      List<Vec2> points = new ArrayList<>();
      for (int index = 0; index < edges.size(); index++) {
        Edge before = edges.get(Math.floorMod(index - 1, edges.size()));
        Edge after = edges.get(index);
        points.addAll(corner(before, after, radiusBetween.applyAsDouble(before, after)));
      }
      rings.add(points);
    }
    Polygon rounded = Shapes2d.polygon(rings);
    return rounded.isValid() ? rounded : land;
  }

  private static List<Vec2> corner(Edge before, Edge after, double wantedRadius) {
    double turn = Shapes2d.turn(before.direction(), after.direction());
    double room = CURVE_SHARE * Math.min(before.length(), after.length());
    double tangent = Math.min(room, wantedRadius * Shapes2d.mitreReach(turn));
    if (turn < LEAST_CORNER || tangent < LEAST_TANGENT) {
      return List.of(after.start());
    }
    Vec2 toCentre = before.direction().turnedLeft().times(tangent / Shapes2d.mitreReach(turn));
    Vec2 centre = before.at(before.length() - tangent).plus(toCentre);
    int steps = (int) Math.ceil(turn / DEGREES_PER_EDGE);
    // Every edge touches the circle, so moved inward they all vanish at its centre.
    Vec2 toCorner = toCentre.times(-1 / Angles.cosine(turn / steps / 2));
    return IntStream.range(0, steps)
        .mapToObj(step -> centre.plus(Shapes2d.turned(toCorner, turn * (step + 0.5) / steps)))
        .toList();
  }
}
