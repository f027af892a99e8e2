package org.cga.runtime.encode;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.PartCollector.Collected;
import org.cga.runtime.encode.SharedMeshes.Candidate;
import org.cga.runtime.geometry.Transform;

/**
 * The meshes that can be made of the leaves of one model, which are known by their positions. Each
 * depends on the model alone and is made once, so it is the same whether it was made ahead or only
 * when it is needed.
 */
final class LeafMeshes {
  private final Preparation preparation;
  private final Looks looks;
  private final List<Leaf> leaves;
  private final Map<BitSet, Collected> bodies = new HashMap<>();
  private final Map<Integer, Collected> singles = new HashMap<>();
  private final Map<Integer, Collected> prototypes = new HashMap<>();

  /** {@code isPlaceable} tells whether it is a candidate that an instance can stand for. */
  record Leaf(
      ShapeNode node,
      LeafTransform placement,
      Optional<Candidate> candidate,
      boolean isPlaceable) {}

  LeafMeshes(Model model, Preparation preparation, Looks looks, SharedMeshes shared) {
    this.preparation = preparation;
    this.looks = looks;
    this.leaves = model.leaves().stream().map(node -> leafOf(node, shared)).toList();
  }

  private Leaf leafOf(ShapeNode node, SharedMeshes shared) {
    LeafTransform placement = LeafTransform.of(node.transform());
    Optional<Candidate> candidate =
        preparation.instancing() ? shared.sight(node.mesh()) : Optional.empty();
    return new Leaf(
        node,
        placement,
        candidate,
        candidate.isPresent() && placement.isStretchAndTurnOf(node.mesh()));
  }

  List<Leaf> leaves() {
    return leaves;
  }

  /** Makes the meshes that will be needed if the forecast of repeats comes true. */
  void workAhead() {
    BitSet instances = instances(Candidate::seemsRepeated);
    for (int position = 0; position < leaves.size(); position++) {
      Leaf leaf = leaves.get(position);
      if (instances.get(position)) {
        if (leaf.candidate.orElseThrow().seemsNewIn(leaf.node.material())) {
          prototype(position);
        }
      } else if (!preparation.mergeByMaterial()) {
        single(position);
      }
    }
    body(instances);
  }

  /** The leaves that become instances. */
  BitSet instances(Predicate<Candidate> isRepeated) {
    BitSet instances = new BitSet();
    for (int position = 0; position < leaves.size(); position++) {
      Leaf leaf = leaves.get(position);
      if (leaf.isPlaceable && isRepeated.test(leaf.candidate.orElseThrow())) {
        instances.set(position);
      }
    }
    return instances;
  }

  /** All leaves but the instances, merged; nothing if leaves stay apart. */
  Collected body(BitSet instances) {
    return bodies.computeIfAbsent(instances, this::merge);
  }

  private Collected merge(BitSet instances) {
    PartCollector collector = new PartCollector(preparation, looks);
    for (int position = 0; position < leaves.size(); position++) {
      if (preparation.mergeByMaterial() && !instances.get(position)) {
        collector.add(position, leaves.get(position).node, leaves.get(position).placement);
      }
    }
    return collector.collected();
  }

  /** One leaf in its place. */
  Collected single(int position) {
    return singles.computeIfAbsent(
        position, unused -> collect(position, preparation, leaves.get(position).placement));
  }

  /** One leaf at its size, but not in its place. */
  Collected prototype(int position) {
    // Merging vertices at this size could spoil the larger instances.
    return prototypes.computeIfAbsent(
        position,
        unused ->
            collect(
                position,
                preparation.withVertexGrid(0),
                LeafTransform.of(Transform.scaling(leaves.get(position).placement.size()))));
  }

  private Collected collect(int position, Preparation settings, LeafTransform placement) {
    PartCollector collector = new PartCollector(settings, looks);
    collector.add(position, leaves.get(position).node, placement);
    return collector.collected();
  }
}
