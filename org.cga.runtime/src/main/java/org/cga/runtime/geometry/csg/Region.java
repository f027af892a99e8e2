package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.triangulation.Triangulator;

/**
 * A piece of a facet that the other operand does not cross.
 *
 * @param rings the outline, then the holes, as vertices of the pool
 */
record Region(Facet facet, List<List<Integer>> rings) {
  List<DirectedEdge> edges() {
    List<DirectedEdge> edges = new ArrayList<>();
    rings.forEach(ring -> edges.addAll(DirectedEdge.around(ring)));
    return edges;
  }

  /** The centre of the largest circle that fits into one of the region's triangles. */
  Vec3 innerPoint() {
    List<List<Vec2>> flat =
        rings.stream().map(ring -> ring.stream().map(facet::project).toList()).toList();
    List<Vec2> points = flat.stream().flatMap(List::stream).toList();
    int[] triangles = Triangulator.indices(Polygon.ofRings(flat));
    Vec2 best = points.get(0);
    double bestRadius = 0;
    for (int index = 0; index < triangles.length; index += 3) {
      Vec2 first = points.get(triangles[index]);
      Vec2 second = points.get(triangles[index + 1]);
      Vec2 third = points.get(triangles[index + 2]);
      double facingFirst = second.distanceTo(third);
      double facingSecond = third.distanceTo(first);
      double facingThird = first.distanceTo(second);
      double perimeter = facingFirst + facingSecond + facingThird;
      double radius = second.minus(first).cross(third.minus(first)) / perimeter;
      if (radius > bestRadius) {
        bestRadius = radius;
        best =
            first
                .plus(second.minus(first).times(facingSecond / perimeter))
                .plus(third.minus(first).times(facingThird / perimeter));
      }
    }
    return facet.plane().lift(best, 0);
  }
}
