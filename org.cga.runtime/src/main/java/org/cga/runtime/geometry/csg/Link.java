package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.spatial.VertexPool;

/** A directed edge between two vertices of the pool. */
record Link(int start, int end) {
  /** The edges of a closed ring. */
  static List<Link> around(List<Integer> ring) {
    List<Link> links = new ArrayList<>(ring.size());
    for (int index = 0; index < ring.size(); index++) {
      links.add(new Link(ring.get(index), ring.get((index + 1) % ring.size())));
    }
    return links;
  }

  /** Whether each edge is passed equally often in both directions, as on a closed surface. */
  static boolean cancelOut(List<Link> links) {
    Map<Link, Integer> balance = new HashMap<>();
    for (Link link : links) {
      balance.merge(link.undirected(), link.start < link.end ? 1 : -1, Integer::sum);
    }
    return balance.values().stream().allMatch(sum -> sum == 0);
  }

  Link reversed() {
    return new Link(end, start);
  }

  /** The same for both directions. */
  Link undirected() {
    return start < end ? this : reversed();
  }

  Bounds bounds(VertexPool pool) {
    return Bounds.of(List.of(pool.position(start), pool.position(end)));
  }
}
