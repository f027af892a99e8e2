package org.cga.runtime.geometry.recomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;

/** The places at rest where fragments have vertices, and how each place is moved. */
final class Joints {
  /** A joint at a share of the way along an edge. */
  record Stop(int joint, double share) {}

  /** A fragment with the body that each of its vertices came from; see {@link SourceBodies}. */
  private record Member(Fragment fragment, List<Integer> bodies) {}

  private record Place(int point, int body) {}

  private final VertexPool pool = new VertexPool(Tolerances.SAME_POINT);
  private final Map<Place, Integer> jointAt = new HashMap<>();
  private final List<Place> places = new ArrayList<>();

  /** For each joint, the way of each move that has reached it. A move counts once. */
  private final List<Map<Integer, Vec3>> shifts = new ArrayList<>();

  private final BoxTree<Integer> index;

  /** For each vertex of the kept fragments, counted through all of them, its joint. */
  private final List<Integer> kept = new ArrayList<>();

  /** A fragment that was subdivided must come before those that came of it. */
  Joints(Mesh original, List<Fragment> fragments) {
    int[] bodies =
        SourceBodies.of(original, Mesh.concat(fragments.stream().map(Fragment::atRest).toList()));
    List<Member> ends = new ArrayList<>();
    List<Member> subdivided = new ArrayList<>();
    int first = 0;
    for (Fragment fragment : fragments) {
      int end = first + fragment.atRest().positions().size();
      (fragment.role() == Fragment.Role.SUBDIVIDED ? subdivided : ends)
          .add(new Member(fragment, Arrays.stream(bodies, first, end).boxed().toList()));
      first = end;
    }
    ends.forEach(this::addVertices);
    index =
        new BoxTree<>(
            IntStream.range(0, places.size()).boxed().toList(),
            joint -> new Bounds(atRest(joint), atRest(joint)));
    List<Member> moved = ends.stream().filter(it -> !it.fragment.shifts().isEmpty()).toList();
    moved.forEach(this::shiftAlongEdges);
    if (!moved.isEmpty()) {
      subdivided.forEach(this::followEdgeEnds);
    }
  }

  /** The joint of a vertex of the kept fragments, counted through all of them. */
  int ofKept(int vertex) {
    return kept.get(vertex);
  }

  /** The joint at a vertex; a new one if there is none. */
  private int at(Member member, int vertex) {
    Place place =
        new Place(
            pool.add(member.fragment.atRest().positions().get(vertex)), member.bodies.get(vertex));
    if (jointAt.putIfAbsent(place, places.size()) == null) {
      places.add(place);
      shifts.add(new TreeMap<>());
    }
    return jointAt.get(place);
  }

  Vec3 atRest(int joint) {
    return pool.position(places.get(joint).point);
  }

  Vec3 moved(int joint) {
    return shifts.get(joint).values().stream().reduce(atRest(joint), Vec3::plus);
  }

  /** The joints that lie on the line between two others, in order. */
  List<Stop> between(int first, int last) {
    Vec3 start = atRest(first);
    Vec3 way = atRest(last).minus(start);
    List<Stop> stops = new ArrayList<>();
    for (int joint : index.near(Bounds.of(List.of(start, atRest(last))), Tolerances.SAME_POINT)) {
      double share = atRest(joint).minus(start).dot(way) / way.dot(way);
      boolean isOnLine =
          start.plus(way.times(share)).distanceTo(atRest(joint)) <= Tolerances.SAME_POINT;
      boolean isOfBody = places.get(joint).body == places.get(first).body;
      if (isOfBody && joint != first && joint != last && share > 0 && share < 1 && isOnLine) {
        stops.add(new Stop(joint, share));
      }
    }
    stops.sort(Comparator.comparingDouble(Stop::share));
    return stops;
  }

  private void addVertices(Member member) {
    Fragment fragment = member.fragment;
    for (int vertex = 0; vertex < member.bodies.size(); vertex++) {
      int joint = at(member, vertex);
      if (fragment.role() == Fragment.Role.KEPT) {
        kept.add(joint);
      }
      for (Map.Entry<Integer, List<Vec3>> move : fragment.shifts().entrySet()) {
        shifts.get(joint).putIfAbsent(move.getKey(), move.getValue().get(vertex));
      }
    }
  }

  /** What a neighbour has on an edge of this fragment moves with that edge. */
  private void shiftAlongEdges(Member member) {
    Fragment fragment = member.fragment;
    for (MeshEdge edge : Topology.of(fragment.atRest()).edges()) {
      for (Stop stop : between(at(member, edge.start()), at(member, edge.end()))) {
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
  private void followEdgeEnds(Member member) {
    for (MeshEdge edge : Topology.of(member.fragment.atRest()).edges()) {
      int first = at(member, edge.start());
      int last = at(member, edge.end());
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
