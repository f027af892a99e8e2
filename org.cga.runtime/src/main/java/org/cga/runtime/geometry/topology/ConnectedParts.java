package org.cga.runtime.geometry.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Sorts things into the groups that hang together. Groups and their members keep their order. */
public final class ConnectedParts {
  private ConnectedParts() {}

  /** Two items are connected if they have a joint in common, such as the index of an edge. */
  public static <T> List<List<T>> of(List<T> items, Function<T, IntStream> jointsOf) {
    DisjointSets sets = new DisjointSets(items.size());
    Map<Integer, Integer> firstAtJoint = new HashMap<>();
    for (int index = 0; index < items.size(); index++) {
      for (int joint : jointsOf.apply(items.get(index)).toArray()) {
        firstAtJoint.putIfAbsent(joint, index);
        sets.join(firstAtJoint.get(joint), index);
      }
    }
    Map<Integer, List<T>> groups = new LinkedHashMap<>();
    for (int index = 0; index < items.size(); index++) {
      groups.computeIfAbsent(sets.find(index), unused -> new ArrayList<>()).add(items.get(index));
    }
    return List.copyOf(groups.values());
  }

  /** The indices of the faces, in groups that are connected across edges. */
  public static List<List<Integer>> ofFaces(Topology topology) {
    List<Integer> faces = IntStream.range(0, topology.mesh().faces().size()).boxed().toList();
    return of(
        faces,
        face -> topology.faceEdgesOf(face).stream().mapToInt(use -> topology.edgeOf(use).index()));
  }
}
