package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.spatial.VertexPool;

/** A directed edge between two vertices of the pool. */
record DirectedEdge(int start, int end) {
  /** The edges of a closed ring. */
  static List<DirectedEdge> around(List<Integer> ring) {
    List<DirectedEdge> links = new ArrayList<>(ring.size());
    for (int index = 0; index < ring.size(); index++) {
      links.add(new DirectedEdge(ring.get(index), ring.get((index + 1) % ring.size())));
    }
    return links;
  }

  /** Whether each edge is passed equally often in both directions, as on a closed surface. */
  static boolean cancelOut(List<DirectedEdge> links) {
    Map<DirectedEdge, Integer> balance = new HashMap<>();
    for (DirectedEdge link : links) {
      balance.merge(link.undirected(), link.start < link.end ? 1 : -1, Integer::sum);
    }
    return balance.values().stream().allMatch(sum -> sum == 0);
  }

  DirectedEdge reversed() {
    return new DirectedEdge(end, start);
  }

  /** The same for both directions. */
  DirectedEdge undirected() {
    return start < end ? this : reversed();
  }

  Bounds bounds(VertexPool pool) {
    return Bounds.of(List.of(pool.position(start), pool.position(end)));
  }
}
