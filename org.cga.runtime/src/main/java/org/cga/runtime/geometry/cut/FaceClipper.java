package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;

/**
 * Clips one face that reaches to both sides of a cut. Its rings fall into chains that enter the
 * kept side and leave it again. In their order along the cut, the k-th exit is bridged to the k-th
 * entry, which closes the chains into the rings of the pieces.
 */
final class FaceClipper {
  /** The rank of a bridge that takes the place of the first edge: just after that edge's own. */
  private static final int REPLACES_FIRST_EDGE = 1;

  private final CutVertices vertices;
  private final HalfSpace kept;
  private final List<List<Stop>> chains = new ArrayList<>();
  private final List<List<Stop>> loops = new ArrayList<>();

  /** The stops on the cut that belong to no chain. Bridges pass through them. */
  private final List<Stop> waypoints = new ArrayList<>();

  private int edgesSeen;

  /**
   * A corner or a crossing of a ring.
   *
   * @param depth positive on the kept side, zero on the cut
   * @param rank the place of the leaving edge in the face; a piece starts at its lowest
   * @param edgeEnd the vertex at which the leaving edge ends in the face
   */
  private record Stop(Corner corner, double depth, int rank, int edgeEnd) {
    int vertex() {
      return corner.vertex();
    }
  }

  private FaceClipper(CutVertices vertices, HalfSpace kept) {
    this.vertices = vertices;
    this.kept = kept;
  }

  static List<Face> clip(Face face, CutVertices vertices, HalfSpace kept) {
    FaceClipper clipper = new FaceClipper(vertices, kept);
    face.rings().forEach(ring -> clipper.collectChains(clipper.stopsOf(ring)));
    clipper.closeChains();
    return clipper.pieces(face.surface());
  }

  private List<Stop> stopsOf(List<Corner> ring) {
    List<Stop> stops = new ArrayList<>(ring.size() + 2);
    for (int index = 0; index < ring.size(); index++) {
      Corner start = ring.get(index);
      Corner end = ring.get((index + 1) % ring.size());
      double depth = kept.depthOf(vertices.height(start));
      double endDepth = kept.depthOf(vertices.height(end));
      int rank = 2 * edgesSeen++;
      stops.add(new Stop(start, depth, rank, end.vertex()));
      if (Math.signum(depth) * Math.signum(endDepth) < 0) {
        stops.add(new Stop(vertices.crossing(start, end), 0, rank, end.vertex()));
      }
    }
    return stops;
  }

  private void collectChains(List<Stop> ring) {
    if (ring.stream().allMatch(stop -> stop.depth > 0)) {
      loops.add(ring);
      return;
    }
    for (int index = 0; index < ring.size(); index++) {
      if (ring.get(index).depth != 0) {
        continue;
      }
      if (at(ring, index + 1).depth > 0) {
        chains.add(chainFrom(ring, index));
      } else if (at(ring, index - 1).depth <= 0) {
        waypoints.add(ring.get(index));
      }
    }
  }

  private static Stop at(List<Stop> ring, int index) {
    return ring.get(Math.floorMod(index, ring.size()));
  }

  private static List<Stop> chainFrom(List<Stop> ring, int entry) {
    List<Stop> chain = new ArrayList<>();
    int index = entry;
    do {
      chain.add(at(ring, index++));
    } while (at(ring, index).depth > 0);
    Stop exit = at(ring, index);
    int rank = skipsFirstEdge(ring, index) ? REPLACES_FIRST_EDGE : Integer.MAX_VALUE;
    chain.add(new Stop(exit.corner, 0, rank, exit.edgeEnd));
    return chain;
  }

  private static boolean skipsFirstEdge(List<Stop> ring, int exit) {
    for (int index = exit; at(ring, index + 1).depth <= 0; index++) {
      if (at(ring, index).rank == 0) {
        return true;
      }
    }
    return false;
  }

  private void closeChains() {
    if (chains.isEmpty()) {
      return;
    }
    Axis along = axisAlongCut();
    ToDoubleFunction<Stop> place = stop -> vertices.position(stop.corner).get(along);
    Comparator<Stop> inOrder = Comparator.comparingDouble(place);
    List<Integer> byExit = chainsInOrder(Comparator.comparing(FaceClipper::exitOf, inOrder));
    List<Integer> byEntry = chainsInOrder(Comparator.comparing(chain -> chain.get(0), inOrder));
    int[] next = new int[chains.size()];
    for (int pair = 0; pair < next.length; pair++) {
      next[byExit.get(pair)] = byEntry.get(pair);
    }
    waypoints.sort(inOrder);
    boolean[] done = new boolean[next.length];
    for (int first = 0; first < next.length; first++) {
      List<Stop> loop = new ArrayList<>();
      for (int current = first; !done[current]; current = next[current]) {
        done[current] = true;
        List<Stop> chain = chains.get(current);
        loop.addAll(chain.subList(0, chain.size() - 1));
        bridge(exitOf(chain), chains.get(next[current]).get(0), place, loop);
      }
      loops.addAll(FaceRings.simpleLoops(loop, Stop::vertex));
    }
  }

  private static Stop exitOf(List<Stop> chain) {
    return chain.get(chain.size() - 1);
  }

  private List<Integer> chainsInOrder(Comparator<List<Stop>> order) {
    List<Integer> indices = new ArrayList<>(chains.size());
    for (int index = 0; index < chains.size(); index++) {
      indices.add(index);
    }
    indices.sort(Comparator.comparing(chains::get, order));
    return indices;
  }

  private Axis axisAlongCut() {
    List<Vec3> ends = new ArrayList<>();
    for (List<Stop> chain : chains) {
      ends.add(vertices.position(chain.get(0).corner));
      ends.add(vertices.position(exitOf(chain).corner));
    }
    return Bounds.of(ends).longestAxis();
  }

  /** Adds the way from an exit up to an entry. Only edges that the face had keep their tags. */
  private void bridge(Stop exit, Stop entry, ToDoubleFunction<Stop> place, List<Stop> loop) {
    double from = place.applyAsDouble(exit);
    double to = place.applyAsDouble(entry);
    List<Stop> way = new ArrayList<>();
    for (Stop waypoint : waypoints) {
      double here = place.applyAsDouble(waypoint);
      if (Math.min(from, to) < here && here < Math.max(from, to)) {
        way.add(waypoint);
      }
    }
    if (to < from) {
      Collections.reverse(way);
    }
    way.add(entry);
    Stop start = exit;
    for (Stop end : way) {
      Corner untagged = start.corner.withEdgeTags(Tags.NONE);
      boolean isOwnEdge = start.edgeEnd == end.vertex();
      int rank = Math.max(start.rank, REPLACES_FIRST_EDGE);
      loop.add(isOwnEdge ? start : new Stop(untagged, 0, rank, end.vertex()));
      start = end;
    }
  }

  private List<Face> pieces(Surface surface) {
    Comparator<Stop> byRank = Comparator.comparingInt(Stop::rank);
    for (List<Stop> loop : loops) {
      Collections.rotate(loop, -loop.indexOf(Collections.min(loop, byRank)));
    }
    loops.sort(Comparator.comparing(loop -> loop.get(0), byRank));
    List<List<Corner>> rings = new ArrayList<>(loops.size());
    loops.forEach(loop -> rings.add(loop.stream().map(Stop::corner).toList()));
    List<Face> pieces = new ArrayList<>(1);
    for (List<List<Corner>> group : FaceRings.nested(rings, vertices::position)) {
      pieces.add(Face.ofRings(group, surface));
    }
    return pieces;
  }
}
