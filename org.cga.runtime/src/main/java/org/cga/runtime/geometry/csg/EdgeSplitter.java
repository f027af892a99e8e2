package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;

/** Splits edges at the pooled vertices on them, alike for all faces, so that no crack opens. */
final class EdgeSplitter {
  private final VertexPool pool;
  private final BoxTree<Integer> vertices;
  private final Map<DirectedEdge, List<Integer>> paths = new HashMap<>();

  /** The pool must be complete. */
  EdgeSplitter(VertexPool pool) {
    this.pool = pool;
    this.vertices =
        new BoxTree<>(
            IntStream.range(0, pool.size()).boxed().toList(),
            vertex -> new Bounds(pool.position(vertex), pool.position(vertex)));
  }

  /** Whether an edge comes within the pool's tolerance of a point. */
  static boolean passes(DirectedEdge edge, Vec3 point, VertexPool pool) {
    Vec3 start = pool.position(edge.start());
    Vec3 end = pool.position(edge.end());
    double share = Math.max(0, Math.min(1, shareAlong(start, end, point)));
    return start.towards(end, share).distanceTo(point) <= pool.tolerance();
  }

  private static double shareAlong(Vec3 start, Vec3 end, Vec3 point) {
    Vec3 along = end.minus(start);
    return along.dot(point.minus(start)) / along.dot(along);
  }

  /** The pieces of an edge in its direction; none if it has no length. */
  List<DirectedEdge> split(DirectedEdge edge) {
    if (edge.start() == edge.end()) {
      return List.of();
    }
    List<Integer> path = paths.computeIfAbsent(edge.undirected(), this::pathOf);
    List<DirectedEdge> pieces = new ArrayList<>(path.size() - 1);
    for (int index = 1; index < path.size(); index++) {
      pieces.add(new DirectedEdge(path.get(index - 1), path.get(index)));
    }
    if (edge.start() > edge.end()) {
      Collections.reverse(pieces);
      pieces.replaceAll(DirectedEdge::reversed);
    }
    return pieces;
  }

  private List<Integer> pathOf(DirectedEdge edge) {
    Vec3 start = pool.position(edge.start());
    Vec3 end = pool.position(edge.end());
    List<Integer> path = new ArrayList<>();
    for (int vertex : vertices.near(edge.bounds(pool), pool.tolerance())) {
      boolean isEnd = vertex == edge.start() || vertex == edge.end();
      if (!isEnd && passes(edge, pool.position(vertex), pool)) {
        path.add(vertex);
      }
    }
    path.sort(Comparator.comparingDouble(vertex -> shareAlong(start, end, pool.position(vertex))));
    path.add(0, edge.start());
    path.add(edge.end());
    return path;
  }
}
