package org.cga.runtime.internal.geometry.recomposition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.geometry.spatial.BoxTree;
import org.cga.runtime.internal.geometry.spatial.VertexPool;
import org.cga.runtime.internal.geometry.topology.Edge;
import org.cga.runtime.internal.geometry.topology.Topology;

/** The places at rest where fragments have vertices, and how each place is moved. */
final class Joints {
  /** Vertices that were nearer than this, in metres, were one. */
  private static final double TOLERANCE = 1e-6;

  /** A joint at a share of the way along an edge. */
  record Stop(int joint, double share) {}

  private final VertexPool pool = new VertexPool(TOLERANCE);

  /** For each joint, the way of each move that has reached it. A move counts once. */
  private final List<Map<Integer, Vec3>> shifts = new ArrayList<>();

  private final BoxTree<Integer> index;

  /** A fragment that was subdivided must come before those that came of it. */
  Joints(List<Fragment> fragments) {
    List<Fragment> ends =
        fragments.stream().filter(it -> it.role() != Fragment.Role.SUBDIVIDED).toList();
    ends.forEach(this::addVertices);
    index =
        new BoxTree<>(
            IntStream.range(0, pool.size()).boxed().toList(),
            joint -> new Bounds(atRest(joint), atRest(joint)));
    ends.stream().filter(it -> !it.shifts().isEmpty()).forEach(this::shiftAlongEdges);
    if (ends.stream().anyMatch(it -> !it.shifts().isEmpty())) {
      fragments.stream()
          .filter(it -> it.role() == Fragment.Role.SUBDIVIDED)
          .forEach(this::followEdgeEnds);
    }
  }

  /** The joint at a position; a new one if there is none. */
  int at(Vec3 position) {
    int joint = pool.add(position);
    if (joint == shifts.size()) {
      shifts.add(new TreeMap<>());
    }
    return joint;
  }

  Vec3 atRest(int joint) {
    return pool.position(joint);
  }

  Vec3 moved(int joint) {
    return shifts.get(joint).values().stream().reduce(atRest(joint), Vec3::plus);
  }

  /** The joints that lie on the line between two others, in order. */
  List<Stop> between(int first, int last) {
    Vec3 start = atRest(first);
    Vec3 way = atRest(last).minus(start);
    List<Stop> stops = new ArrayList<>();
    for (int joint : index.near(Bounds.of(List.of(start, atRest(last))), TOLERANCE)) {
      double share = atRest(joint).minus(start).dot(way) / way.dot(way);
      boolean isOnLine = start.plus(way.times(share)).distanceTo(atRest(joint)) <= TOLERANCE;
      if (joint != first && joint != last && share > 0 && share < 1 && isOnLine) {
        stops.add(new Stop(joint, share));
      }
    }
    stops.sort(Comparator.comparingDouble(Stop::share));
    return stops;
  }

  private void addVertices(Fragment fragment) {
    List<Vec3> positions = fragment.atRest().positions();
    for (int vertex = 0; vertex < positions.size(); vertex++) {
      int joint = at(positions.get(vertex));
      for (Map.Entry<Integer, List<Vec3>> move : fragment.shifts().entrySet()) {
        shifts.get(joint).putIfAbsent(move.getKey(), move.getValue().get(vertex));
      }
    }
  }

  /** What a neighbour has on an edge of this fragment moves with that edge. */
  private void shiftAlongEdges(Fragment fragment) {
    List<Vec3> positions = fragment.atRest().positions();
    for (Edge edge : Topology.of(fragment.atRest()).edges()) {
      for (Stop stop : between(at(positions.get(edge.start())), at(positions.get(edge.end())))) {
        fragment
            .shifts()
            .forEach(
                (move, ways) ->
                    shifts
                        .get(stop.joint)
                        .putIfAbsent(
                            move,
                            ways.get(edge.start()).towards(ways.get(edge.end()), stop.share)));
      }
    }
  }

  /** A move that takes hold of an edge only at its ends carries all that was made on it. */
  private void followEdgeEnds(Fragment fragment) {
    List<Vec3> positions = fragment.atRest().positions();
    for (Edge edge : Topology.of(fragment.atRest()).edges()) {
      int first = at(positions.get(edge.start()));
      int last = at(positions.get(edge.end()));
      Set<Integer> moves = new TreeSet<>(shifts.get(first).keySet());
      moves.addAll(shifts.get(last).keySet());
      List<Stop> stops = moves.isEmpty() ? List.of() : between(first, last);
      stops.forEach(stop -> moves.removeAll(shifts.get(stop.joint).keySet()));
      for (int move : moves) {
        Vec3 atStart = shifts.get(first).getOrDefault(move, Vec3.ZERO);
        Vec3 atEnd = shifts.get(last).getOrDefault(move, Vec3.ZERO);
        stops.forEach(stop -> shifts.get(stop.joint).put(move, atStart.towards(atEnd, stop.share)));
      }
    }
  }
}
