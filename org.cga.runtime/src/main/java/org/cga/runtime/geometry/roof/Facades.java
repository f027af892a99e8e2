package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * The edges of a polygon in groups that a viewer takes for one straight side. Outlines from maps
 * have extra points, roughly in line, wherever a neighbour joins.
 */
final class Facades {
  /**
   * One straight side.
   *
   * @param span from its start to its end
   * @param previous the number of the facade before it in its ring
   * @param next the number of the one after it
   */
  record Facade(Vec2 span, int previous, int next) {}

  /** An edge belongs to a facade if it is within ten degrees of the facade's direction so far. */
  private static final double STRAIGHT_COSINE = Angles.cosine(10);

  private final List<Facade> facades = new ArrayList<>();
  private final int[] facadeOfEdge;

  Facades(Polygon polygon) {
    List<List<Vec2>> rings = polygon.rings();
    facadeOfEdge = new int[rings.stream().mapToInt(List::size).sum()];
    int firstEdge = 0;
    for (List<Vec2> ring : rings) {
      addRing(ring, firstEdge);
      firstEdge += ring.size();
    }
  }

  int count() {
    return facades.size();
  }

  Facade get(int number) {
    return facades.get(number);
  }

  /** The number of the facade that an edge belongs to. */
  int numberOf(int edge) {
    return facadeOfEdge[edge];
  }

  private void addRing(List<Vec2> ring, int firstEdge) {
    int first = facades.size();
    int start = firstCorner(ring);
    List<Vec2> spans = new ArrayList<>();
    Vec2 span = Vec2.ZERO;
    for (int step = 0; step < ring.size(); step++) {
      int index = (start + step) % ring.size();
      Vec2 edge = edge(ring, index);
      if (bends(span, edge)) {
        spans.add(span);
        span = Vec2.ZERO;
      }
      span = span.plus(edge);
      facadeOfEdge[firstEdge + index] = first + spans.size();
    }
    spans.add(span);
    int count = spans.size();
    for (int i = 0; i < count; i++) {
      facades.add(
          new Facade(spans.get(i), first + (i + count - 1) % count, first + (i + 1) % count));
    }
  }

  /** Where the facade starts that holds the first edge. */
  private static int firstCorner(List<Vec2> ring) {
    Vec2 span = edge(ring, 0);
    for (int index = ring.size() - 1; index > 0; index--) {
      Vec2 edge = edge(ring, index);
      if (bends(edge, span)) {
        return (index + 1) % ring.size();
      }
      span = span.plus(edge);
    }
    return 0;
  }

  private static boolean bends(Vec2 one, Vec2 other) {
    return Math.min(one.length(), other.length()) > Tolerances.SHORTEST_SIDE
        && one.normalized().dot(other.normalized()) < STRAIGHT_COSINE;
  }

  private static Vec2 edge(List<Vec2> ring, int index) {
    return ring.get((index + 1) % ring.size()).minus(ring.get(index));
  }
}
