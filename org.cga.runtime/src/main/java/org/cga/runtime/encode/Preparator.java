package org.cga.runtime.encode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.runtime.Model;
import org.cga.runtime.encode.LeafMeshes.Leaf;
import org.cga.runtime.encode.Looks.Appearance;
import org.cga.runtime.encode.PartCollector.Collected;
import org.cga.runtime.encode.PartCollector.Piece;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.encode.SharedMeshes.Candidate;
import org.cga.runtime.encode.SharedMeshes.SizedPrototype;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialText;

/**
 * Turns the leaves of models into the meshes that formats want. Faces without area are left out.
 * One preparator serves one export: it remembers names, materials and shared meshes, but no models.
 * Only {@link #begin} is thread-safe.
 */
public final class Preparator {
  private static final String UNNAMED_MATERIAL = "Material";

  private final Preparation preparation;
  private final UniqueNames names;
  private final Consumer<String> warnings;
  private final Consumer<String> lacks;
  private final Looks looks;
  private final SharedMeshes shared = new SharedMeshes();
  private final Map<Appearance, PreparedMaterial> materials = new HashMap<>();
  private Optional<Vec3> offset = Optional.empty();

  /**
   * A preparator for one export.
   *
   * @param warnings takes a message, perhaps many times, for each kind of thing that is left out
   */
  public Preparator(Preparation preparation, UniqueNames names, Consumer<String> warnings) {
    this(preparation, names, warnings, warnings);
  }

  /** One that tells apart, as {@code lacks}, the faces that it must leave out. */
  public Preparator(
      Preparation preparation,
      UniqueNames names,
      Consumer<String> warnings,
      Consumer<String> lacks) {
    this.lacks = lacks;
    this.looks = new Looks(preparation.uvs());
    this.preparation = preparation;
    this.names = names;
    this.warnings = warnings;
  }

  /**
   * The world position of the origin of the prepared models. The first initial shape settles it,
   * whatever grows on it.
   */
  public Vec3 offset() {
    return offset.orElse(Vec3.ZERO);
  }

  /** Puts the origin at a position of the world. To be called before the first model. */
  public void setOffset(Vec3 position) {
    offset = Optional.of(position);
  }

  public PreparedModel prepare(Model model) {
    return complete(model, new LeafMeshes(model, preparation, looks, shared));
  }

  /**
   * {@link #prepare} in two steps, with the same result. This one makes the meshes, and may run on
   * any thread and for several models at once. The supplier gives the names and the instances; ask
   * it once, on the preparator's own thread and in the order of the models.
   */
  public Supplier<PreparedModel> begin(Model model) {
    LeafMeshes meshes = new LeafMeshes(model, preparation, looks, shared);
    meshes.workAhead();
    return () -> complete(model, meshes);
  }

  private PreparedModel complete(Model model, LeafMeshes meshes) {
    settleOffset(model);
    String name = names.claim(model.initialShape().name());
    List<Leaf> leaves = meshes.leaves();
    leaves.forEach(leaf -> leaf.candidate().ifPresent(shared::count));
    BitSet repeated = meshes.instances(Candidate::isRepeated);
    Collected body = meshes.body(repeated);
    Deque<Piece> unnamed = new ArrayDeque<>(body.pieces());
    List<Instance> instances = new ArrayList<>();
    for (int position = 0; position < leaves.size(); position++) {
      // Materials are numbered in the order of the leaves, be these merged or instances.
      while (!unnamed.isEmpty() && unnamed.element().firstLeaf() == position) {
        materialOf(unnamed.remove());
      }
      if (repeated.get(position)) {
        instanceOf(meshes, position).ifPresent(instances::add);
      } else if (!preparation.mergeByMaterial()) {
        inPlace(leaves.get(position).node().symbol(), meshes.single(position))
            .ifPresent(instances::add);
      }
    }
    inPlace(name + "_body", body).ifPresent(merged -> instances.add(0, merged));
    shared.forgetOld();
    return new PreparedModel(name, model, model.origin().minus(offset()), instances);
  }

  private void settleOffset(Model model) {
    if (preparation.localOrigin()
        && offset.isEmpty()
        && !model.initialShape().geometry().isEmpty()) {
      Vec3 origin = model.origin();
      setOffset(new Vec3(Math.rint(origin.x()), Math.rint(origin.y()), Math.rint(origin.z())));
    }
  }

  private Optional<Instance> instanceOf(LeafMeshes meshes, int position) {
    Leaf leaf = meshes.leaves().get(position);
    String symbol = leaf.node().symbol();
    Vec3 size = leaf.placement().size();
    return leaf.candidate()
        .orElseThrow()
        .prototypes()
        .computeIfAbsent(
            leaf.node().material(),
            material ->
                prototypeOf(symbol, meshes.prototype(position), true)
                    .map(prototype -> new SizedPrototype(prototype, size)))
        .map(
            first ->
                new Instance(
                    names.claim(symbol),
                    first.prototype(),
                    ratio(size, first.size()),
                    leaf.placement().frame()));
  }

  private static Vec3 ratio(Vec3 size, Vec3 unit) {
    return new Vec3(size.x() / unit.x(), size.y() / unit.y(), size.z() / unit.z());
  }

  private Optional<Instance> inPlace(String name, Collected collected) {
    return prototypeOf(name, collected, false)
        .map(prototype -> new Instance(names.claim(name), prototype, Vec3.ONE, Frame.IDENTITY));
  }

  private Optional<Prototype> prototypeOf(String name, Collected collected, boolean isShared) {
    collected.tellOmissions(warnings, lacks);
    List<Part> parts =
        collected.pieces().stream()
            .map(piece -> new Part(piece.mesh(), materialOf(piece)))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(new Prototype(names.claim(name + "_mesh"), parts, isShared));
  }

  private PreparedMaterial materialOf(Piece piece) {
    return materials.computeIfAbsent(piece.appearance(), this::named);
  }

  private PreparedMaterial named(Appearance appearance) {
    Material properties = appearance.properties();
    return new PreparedMaterial(names.claim(nameOf(properties)), properties, appearance.textures());
  }

  /** The name that a material gets, unless that is taken. */
  static String nameOf(Material material) {
    String given = material.isSet(MaterialText.NAME) ? material.get(MaterialText.NAME) : "";
    return given.isEmpty() ? UNNAMED_MATERIAL : given;
  }
}
