package org.cga.runtime.builtin.inline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.recomposition.Fragment;
import org.cga.runtime.geometry.recomposition.Recomposition;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Displacement;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;

/** Follows what operations do to the parts of a shape, and joins those again. */
public final class Recomposer {
  private final Call call;
  private final Shape start;
  private final History history = new History(List.of(), Optional.of(new History.Records()));
  private final List<Shape> leaves = new ArrayList<>();
  private final Map<Displacement, Integer> moveNumbers = new HashMap<>();

  /** For the current shape. */
  public Recomposer(Call call) {
    this.call = call;
    this.start = call.shape();
  }

  /** Runs operations on the shape or on a part of it. */
  public void derive(Shape part, Body body) {
    leaves.addAll(
        LeafMerger.leaves(call, part.withInherited(part.inherited().withHistory(history)), body));
  }

  /** Adds a part as it is. */
  public void keep(Shape part) {
    leaves.add(part.withInherited(part.inherited().withHistory(history)));
  }

  /** The only leaf, if nothing else has a say in its form, else {@link #joined}. */
  Shape onlyLeafOrJoined() {
    if (leaves.size() != 1 || !history.records().orElseThrow().discarded().isEmpty()) {
      return joined();
    }
    Shape leaf = leaves.get(0);
    if (!leaf.inherited().history().isKept()) {
      return leaf;
    }
    History outer = start.inherited().history();
    for (Displacement move :
        outer.isKept() ? leaf.inherited().history().moves() : List.<Displacement>of()) {
      outer = outer.then(move);
    }
    return leaf.withInherited(leaf.inherited().withHistory(outer));
  }

  /** One shape of all the parts. */
  public Shape joined() {
    List<Vec3> origins = new ArrayList<>();
    Shape joined = LeafMerger.merged(start, leaves, meshes -> join(meshes, origins));
    return start.inherited().history().isKept() ? LeafMerger.withOrigins(joined, origins) : joined;
  }

  /** Takes the leaves' meshes and gives the result in the start's scope system. */
  private Mesh join(List<Mesh> meshes, List<Vec3> origins) {
    Transform toObject = start.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT).toTransform();
    History.Records records = history.records().orElseThrow();
    List<Fragment> fragments = new ArrayList<>();
    records
        .subdivided()
        .forEach(it -> fragments.add(fragment(it, it.objectMesh(), Fragment.Role.SUBDIVIDED)));
    records
        .discarded()
        .forEach(it -> fragments.add(fragment(it, it.objectMesh(), Fragment.Role.DISCARDED)));
    List<Mesh> unconnected = new ArrayList<>();
    for (int index = 0; index < leaves.size(); index++) {
      Shape leaf = leaves.get(index);
      Mesh mesh = meshes.get(index).transformed(toObject);
      if (isOnlyAppended(leaf)) {
        unconnected.add(mesh);
      } else {
        fragments.add(fragment(leaf, mesh, Fragment.Role.KEPT));
      }
    }
    Recomposition.Result result = Recomposition.of(start.objectMesh(), fragments);
    Mesh appended = Mesh.concat(unconnected);
    origins.addAll(result.atRest());
    origins.addAll(appended.positions());
    return LeafMerger.inScopeOf(start, Mesh.concat(List.of(result.mesh(), appended)));
  }

  /** Whether a leaf is an asset, or came of an operation that {@link History#detached} it. */
  private boolean isOnlyAppended(Shape leaf) {
    return !leaf.inherited().history().isKept()
        || (leaf.isInstanced() && !leaf.unitMesh().equals(start.unitMesh()));
  }

  private Fragment fragment(Shape shape, Mesh mesh, Fragment.Role role) {
    List<Displacement> moves = shape.inherited().history().moves();
    Map<Integer, List<Vec3>> shifts = new TreeMap<>();
    List<Vec3> positions = mesh.positions();
    for (int step = moves.size() - 1; step >= 0; step--) {
      List<Vec3> after = positions;
      List<Vec3> before = moves.get(step).undo(after);
      int number = moveNumbers.computeIfAbsent(moves.get(step), unused -> moveNumbers.size());
      shifts.put(
          number,
          IntStream.range(0, after.size())
              .mapToObj(it -> after.get(it).minus(before.get(it)))
              .toList());
      positions = before;
    }
    return new Fragment(mesh.withPositions(positions), shifts, role);
  }
}
