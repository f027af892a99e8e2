package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.roof.Facades.Facade;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;

/**
 * Chooses where a roof has gables: at the end of each ridge, where a hip roof has a triangle. Of
 * two such facades side by side the shorter is taken, and on a square those across the first edge.
 */
final class Gables {
  /** Both corners of a gable turn by more than this many degrees. */
  private static final double LEAST_TURN = 35;

  /** Together they turn by more than this, which a mere chamfer of a right angle does not. */
  private static final double LEAST_TOTAL_TURN = 100;

  private Gables() {}

  /** The numbers of the facades that become gables, given the skeleton of the hip roof. */
  static BitSet choose(Facades facades, Skeleton hipped) {
    BitSet wide = touchingOthersThanNeighbours(facades, hipped);
    List<Integer> candidates = new ArrayList<>();
    for (int number = 0; number < facades.count(); number++) {
      if (!wide.get(number) && endsAWing(facades, facades.get(number))) {
        candidates.add(number);
      }
    }
    candidates.sort(
        Comparator.comparingDouble(
            number ->
                facades.get(number).span().length()
                    * (number % 2 == 0 ? 1 + Tolerances.SIMILAR_SHARE : 1)));
    BitSet gables = new BitSet();
    for (int number : candidates) {
      Facade facade = facades.get(number);
      if (!gables.get(facade.previous()) && !gables.get(facade.next())) {
        gables.set(number);
      }
    }
    return gables;
  }

  /** Whether the facades are the four sides of one convex outline, with clear corners. */
  static boolean isQuadrangle(Facades facades) {
    return facades.count() == 4
        && IntStream.range(0, 4)
            .mapToObj(facades::get)
            .allMatch(side -> turn(side.span(), facades.get(side.next()).span()) > LEAST_TURN);
  }

  /** On a quadrangle, the facade of an edge and the opposite one. */
  static BitSet facing(Facades facades, int edge) {
    BitSet gables = new BitSet();
    gables.set(facades.numberOf(edge));
    gables.set((facades.numberOf(edge) + 2) % 4);
    return gables;
  }

  private static boolean endsAWing(Facades facades, Facade facade) {
    double atStart = turn(facades.get(facade.previous()).span(), facade.span());
    double atEnd = turn(facade.span(), facades.get(facade.next()).span());
    return Math.min(atStart, atEnd) > LEAST_TURN && atStart + atEnd > LEAST_TOTAL_TURN;
  }

  private static double turn(Vec2 from, Vec2 to) {
    return Angles.atan2(from.cross(to), from.dot(to));
  }

  /** The facades whose slopes are not triangles. */
  private static BitSet touchingOthersThanNeighbours(Facades facades, Skeleton hipped) {
    Map<Long, Integer> facadeAtCrease = new HashMap<>();
    BitSet wide = new BitSet();
    for (Skeleton.Face face : hipped.faces()) {
      int number = facades.numberOf(face.edge());
      Facade facade = facades.get(number);
      List<Node> ring = face.boundary();
      for (int i = 0; i < ring.size(); i++) {
        int from = ring.get(i).number();
        int to = ring.get((i + 1) % ring.size()).number();
        long crease = (long) Math.min(from, to) * hipped.nodes().size() + Math.max(from, to);
        Integer other = facadeAtCrease.put(crease, number);
        if (other != null
            && other != number
            && other != facade.previous()
            && other != facade.next()) {
          wide.set(number);
          wide.set(other);
        }
      }
    }
    return wide;
  }
}
