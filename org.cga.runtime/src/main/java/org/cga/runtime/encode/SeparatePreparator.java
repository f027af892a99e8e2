package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.PartCollector.Collected;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/**
 * Prepares each model without regard to any other, for a format whose files may not depend on the
 * order of the models. It gives triangles, merged by material. Every detailed mesh becomes an
 * instance, so the format decides which are repeated. Names are not unique. Thread-safe.
 */
public final class SeparatePreparator {
  /** Random colours could make any number of prototypes of one mesh. */
  private static final int MOST_REMEMBERED_VARIANTS = 256;

  private final boolean instancing;
  private final Map<Mesh, Map<Variant, Collected>> prototypes =
      Collections.synchronizedMap(new WeakHashMap<>());

  private record Variant(Material material, Vec3 size) {}

  /** A model whose omissions have yet to be told, on the thread of the export. */
  @FunctionalInterface
  public interface Begun {
    PreparedModel complete(Consumer<String> warnings, Consumer<String> lacks);
  }

  public SeparatePreparator(boolean instancing) {
    this.instancing = instancing;
  }

  /** The origin of the result is that of the model. Its merged leaves come first. */
  public Begun begin(Model model) {
    Looks looks = new Looks(Preparation.DEFAULT.uvs());
    PartCollector body = new PartCollector(Preparation.DEFAULT, looks);
    IdentityHashMap<Collected, Prototype> used = new IdentityHashMap<>();
    List<Collected> all = new ArrayList<>();
    List<Instance> instances = new ArrayList<>();
    for (int position = 0; position < model.leaves().size(); position++) {
      ShapeNode leaf = model.leaves().get(position);
      LeafTransform placement = LeafTransform.of(leaf.transform());
      if (!instancing
          || leaf.mesh().faces().size() < SharedMeshes.LEAST_FACES_OF_AN_INSTANCE
          || !placement.isStretchAndTurnOf(leaf.mesh())) {
        body.add(position, leaf, placement);
        continue;
      }
      Vec3 size = placement.size();
      Vec3 standard = standardSize(size);
      Collected collected = prototypeOf(leaf, standard, looks);
      if (!used.containsKey(collected)) {
        used.put(collected, named(collected, true));
        all.add(collected);
      }
      Vec3 scale =
          new Vec3(size.x() / standard.x(), size.y() / standard.y(), size.z() / standard.z());
      instances.add(new Instance(leaf.symbol(), used.get(collected), scale, placement.frame()));
    }
    Collected merged = body.collected();
    all.add(merged);
    String name = model.initialShape().name();
    instances.add(0, new Instance(name, named(merged, false), Vec3.ONE, Frame.IDENTITY));
    instances.removeIf(instance -> instance.prototype().parts().isEmpty());
    return (warnings, lacks) -> {
      all.forEach(collected -> collected.tellOmissions(warnings, lacks));
      return new PreparedModel(name, model, model.origin(), instances);
    };
  }

  /**
   * One of few sizes, with nearly the same proportions: viewers light an instance wrongly if it is
   * stretched much more along one axis than along another.
   */
  private static Vec3 standardSize(Vec3 size) {
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    return new Vec3(
            nearestPower(2, size.x() / longest),
            nearestPower(2, size.y() / longest),
            nearestPower(2, size.z() / longest))
        .times(nearestPower(16, longest));
  }

  private static double nearestPower(double base, double number) {
    return StrictMath.pow(base, Math.rint(StrictMath.log(number) / StrictMath.log(base)));
  }

  private Collected prototypeOf(ShapeNode leaf, Vec3 size, Looks looks) {
    Map<Variant, Collected> variants =
        prototypes.computeIfAbsent(leaf.mesh(), unused -> new ConcurrentHashMap<>());
    if (variants.size() > MOST_REMEMBERED_VARIANTS) {
      variants.clear();
    }
    return variants.computeIfAbsent(
        new Variant(leaf.material(), size),
        unused -> {
          PartCollector collector = new PartCollector(Preparation.DEFAULT.withVertexGrid(0), looks);
          collector.add(0, leaf, LeafTransform.of(Transform.scaling(size)));
          return collector.collected();
        });
  }

  private static Prototype named(Collected collected, boolean isShared) {
    List<Part> parts = new ArrayList<>();
    for (PartCollector.Piece piece : collected.pieces()) {
      Looks.Appearance look = piece.appearance();
      parts.add(
          new Part(
              piece.mesh(), new PreparedMaterial("Material", look.properties(), look.textures())));
    }
    return new Prototype("Mesh", parts, isShared);
  }
}
