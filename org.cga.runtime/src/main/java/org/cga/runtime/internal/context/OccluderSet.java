package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.cga.runtime.Occluder;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.contact.OrientedBox;
import org.cga.runtime.geometry.spatial.BoxTree;

/** Shapes that queries can find, with indexes that are built on first use. Thread-safe. */
public final class OccluderSet {
  /** Values that differ by less share a rank. */
  private static final double SAME_RANK = 1e-6;

  private static final long BYTES_PER_SHAPE = 1000;
  private static final long BYTES_PER_FACE = 600;

  private record Order(String label, Ranking ranking) {}

  private final List<OccluderShape> shapes;
  private final Map<String, List<OccluderShape>> byLabel = new HashMap<>();
  private final Map<String, OccluderIndex> solids = new ConcurrentHashMap<>();
  private final Map<String, BoxTree<OccluderShape>> scopes = new ConcurrentHashMap<>();
  private final Map<Order, double[]> sortedKeys = new ConcurrentHashMap<>();

  OccluderSet(List<OccluderShape> shapes) {
    this.shapes = shapes;
    for (OccluderShape occluder : labelled()) {
      byLabel.computeIfAbsent(occluder.label(), unused -> new ArrayList<>()).add(occluder);
    }
  }

  static OccluderSet of(List<Occluder> occluders) {
    return new OccluderSet(
        occluders.stream()
            .map(
                it ->
                    new OccluderShape(PlacedMesh.of(it.geometry()), it.label(), Lineage.root(), -1))
            .toList());
  }

  List<OccluderShape> labelled() {
    return shapes.stream().filter(occluder -> !occluder.label().isEmpty()).toList();
  }

  /** Roughly what it takes of the heap, once it has been indexed and searched. */
  long estimatedBytes() {
    Set<Mesh> meshes = new HashSet<>();
    long faces = 0;
    for (OccluderShape occluder : shapes) {
      Mesh mesh = occluder.placed().unitMesh();
      faces += meshes.add(mesh) ? mesh.faces().size() : 0;
    }
    return BYTES_PER_SHAPE * (shapes.size() + 1L) + BYTES_PER_FACE * faces;
  }

  /** What other initial shapes see of this one. */
  public OccluderSet forNeighbours() {
    return new OccluderSet(shapes.stream().filter(OccluderShape::isVisibleToNeighbours).toList());
  }

  /** The solids with a label, or all for the empty one. */
  OccluderIndex solids(String label) {
    OccluderIndex known = solids.get(label);
    return known != null ? known : solids.computeIfAbsent(label, this::indexSolids);
  }

  private OccluderIndex indexSolids(String label) {
    return OccluderIndex.of(label.isEmpty() ? shapes : withLabel(label));
  }

  private List<OccluderShape> withLabel(String label) {
    return byLabel.getOrDefault(label, List.of());
  }

  int count(String label) {
    return withLabel(label).size();
  }

  /** How many shapes with the label come before one with this key. */
  int rank(String label, Ranking ranking, double key) {
    double[] keys =
        sortedKeys.computeIfAbsent(
            new Order(label, ranking),
            unused ->
                withLabel(label).stream()
                    .mapToDouble(it -> ranking.keyOf(it.placed().figure()))
                    .sorted()
                    .toArray());
    int position = Arrays.binarySearch(keys, key - SAME_RANK);
    return position < 0 ? -position - 1 : position;
  }

  /** From a box to the nearest scope of an accepted shape with the label. */
  double distance(String label, OrientedBox from, Predicate<OccluderShape> accepted) {
    return scopes
        .computeIfAbsent(
            label, unused -> new BoxTree<>(withLabel(label), it -> it.placed().scope().bounds()))
        .leastDistance(
            from.bounds(),
            it ->
                accepted.test(it)
                    ? from.distanceTo(it.placed().scope())
                    : Double.POSITIVE_INFINITY);
  }
}
