package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/**
 * Turns the leaves of models into the meshes that formats want. Faces without area are left out.
 * One preparator serves one export: it remembers names, materials and shared meshes, but no models.
 * Not thread-safe.
 */
public final class Preparator {
  /** A smaller mesh takes less room, and is drawn faster, as a copy than as an instance. */
  private static final int LEAST_FACES_OF_AN_INSTANCE = 12;

  /** Meshes of so many faces in all are known again when a later model makes their like. */
  private static final int MOST_REMEMBERED_FACES = 300_000;

  private final Preparation preparation;
  private final UniqueNames names;
  private final Consumer<String> warnings;
  private final Consumer<String> lacks;
  private final Looks looks;

  /** A mesh that nothing else holds cannot come again, so forgetting it changes no result. */
  private final Map<Mesh, MeshUse> uses = new WeakHashMap<>();

  /** The same by content, the one that was seen longest ago first. */
  private final Map<MeshPrint, MeshUse> recent = new LinkedHashMap<>(16, 0.75f, true);

  private long rememberedFaces;
  private Optional<Vec3> offset = Optional.empty();

  private static final class MeshUse {
    private long count;
    private final int faces;
    private final Map<Material, Optional<SizedPrototype>> prototypes = new HashMap<>();

    MeshUse(int faces) {
      this.faces = faces;
    }
  }

  /** A prototype is made at the size of its first instance, so that scales stay near one. */
  private record SizedPrototype(Prototype prototype, Vec3 size) {}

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
    this.preparation = preparation;
    this.names = names;
    this.warnings = warnings;
    this.looks = new Looks(names);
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
    if (preparation.localOrigin()
        && offset.isEmpty()
        && !model.initialShape().geometry().isEmpty()) {
      Vec3 origin = model.origin();
      offset =
          Optional.of(
              new Vec3(Math.rint(origin.x()), Math.rint(origin.y()), Math.rint(origin.z())));
    }
    String name = names.claim(model.initialShape().name());
    if (preparation.instancing()) {
      countUses(model);
    }
    List<Instance> instances = new ArrayList<>();
    PartCollector merged = newCollector(preparation);
    for (ShapeNode leaf : model.leaves()) {
      LeafTransform placement = LeafTransform.of(leaf.transform());
      if (isInstance(leaf.mesh(), placement)) {
        instanceOf(leaf, placement).ifPresent(instances::add);
      } else if (preparation.mergeByMaterial()) {
        merged.add(leaf.mesh(), leaf.material(), placement);
      } else {
        PartCollector single = newCollector(preparation);
        single.add(leaf.mesh(), leaf.material(), placement);
        inPlace(leaf.symbol(), single.parts()).ifPresent(instances::add);
      }
    }
    inPlace(name + "_body", merged.parts()).ifPresent(body -> instances.add(0, body));
    forgetOldMeshes();
    return new PreparedModel(name, model, model.origin().minus(offset()), instances);
  }

  private PartCollector newCollector(Preparation settings) {
    return new PartCollector(settings, looks, warnings, lacks);
  }

  private void countUses(Model model) {
    for (ShapeNode leaf : model.leaves()) {
      if (leaf.mesh().faces().size() >= LEAST_FACES_OF_AN_INSTANCE) {
        uses.computeIfAbsent(leaf.mesh(), this::useOfTheLike).count++;
      }
    }
  }

  private MeshUse useOfTheLike(Mesh mesh) {
    return recent.computeIfAbsent(
        MeshPrint.of(mesh),
        print -> {
          rememberedFaces += mesh.faces().size();
          return new MeshUse(mesh.faces().size());
        });
  }

  private void forgetOldMeshes() {
    Iterator<MeshUse> oldest = recent.values().iterator();
    while (rememberedFaces > MOST_REMEMBERED_FACES) {
      rememberedFaces -= oldest.next().faces;
      oldest.remove();
    }
  }

  private boolean isInstance(Mesh mesh, LeafTransform placement) {
    MeshUse use = mesh.faces().size() < LEAST_FACES_OF_AN_INSTANCE ? null : uses.get(mesh);
    return use != null && use.count > 1 && placement.isStretchAndTurnOf(mesh);
  }

  private Optional<Instance> instanceOf(ShapeNode leaf, LeafTransform placement) {
    Optional<SizedPrototype> shared =
        uses.get(leaf.mesh())
            .prototypes
            .computeIfAbsent(leaf.material(), material -> prototypeOf(leaf, placement.size()));
    return shared.map(
        first -> {
          Vec3 size = placement.size();
          Vec3 scale =
              new Vec3(
                  size.x() / first.size.x(), size.y() / first.size.y(), size.z() / first.size.z());
          return new Instance(
              names.claim(leaf.symbol()), first.prototype, scale, placement.frame());
        });
  }

  private Optional<SizedPrototype> prototypeOf(ShapeNode leaf, Vec3 size) {
    // Merging vertices at this size could spoil the larger instances.
    PartCollector collector = newCollector(preparation.withVertexGrid(0));
    collector.add(leaf.mesh(), leaf.material(), LeafTransform.of(Transform.scaling(size)));
    List<Part> parts = collector.parts();
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Prototype prototype = new Prototype(names.claim(leaf.symbol() + "_mesh"), parts, true);
    return Optional.of(new SizedPrototype(prototype, size));
  }

  private Optional<Instance> inPlace(String name, List<Part> parts) {
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    Prototype prototype = new Prototype(names.claim(name + "_mesh"), parts, false);
    return Optional.of(new Instance(names.claim(name), prototype, Vec3.ONE, Frame.IDENTITY));
  }
}
