package org.cga.render.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;

/** The large meshes of a scene that come more than once, each ready to be drawn at many places. */
final class Prototypes {
  private static final int FEWEST_INSTANCED_FACES = 24;
  private static final List<MaterialNumber> COLOR =
      List.of(MaterialNumber.COLOR_R, MaterialNumber.COLOR_G, MaterialNumber.COLOR_B);

  /** A mesh in a material, shared by its instances. */
  static final class Prototype {
    private final Bounds bounds;
    private final List<Batch> batches;

    private Prototype(Bounds bounds, List<Batch> batches) {
      this.bounds = bounds;
      this.batches = batches;
    }

    Bounds bounds() {
      return bounds;
    }

    List<Batch> batches() {
      return batches;
    }
  }

  private final ShaderMaterials looks;

  /** Empty where a mesh has come only once. */
  private final Map<Mesh, Map<Material, Optional<Prototype>>> known = new WeakHashMap<>();

  private Material lastMaterial = Material.DEFAULT;
  private Material lastWhitened = Material.DEFAULT;

  Prototypes(ShaderMaterials looks) {
    this.looks = looks;
  }

  /** Empty for a small mesh, and at the first use of a large one. */
  Optional<Prototype> of(ShapeNode node) {
    Mesh mesh = node.mesh();
    if (mesh.faces().size() < FEWEST_INSTANCED_FACES) {
      return Optional.empty();
    }
    Material material = whitened(node.material());
    Map<Material, Optional<Prototype>> uses =
        known.computeIfAbsent(mesh, unused -> new HashMap<>());
    if (uses.putIfAbsent(material, Optional.empty()) != null && uses.get(material).isEmpty()) {
      BatchBuilder batches = new BatchBuilder();
      batches.add(mesh, Transform.IDENTITY, looks.under(material), Colors.WHITE);
      uses.put(material, Optional.of(new Prototype(mesh.bounds(), batches.build())));
    }
    return uses.get(material);
  }

  /** Takes over those of an earlier scene that it draws. */
  void takeOver(Prototypes earlier, Set<Prototype> drawn) {
    synchronized (earlier) {
      earlier.known.forEach(
          (mesh, uses) ->
              uses.forEach(
                  (material, use) -> {
                    if (use.filter(drawn::contains).isPresent()) {
                      known.computeIfAbsent(mesh, unused -> new HashMap<>()).put(material, use);
                    }
                  }));
    }
  }

  /** The material with white for the colour that it sets, which each instance then multiplies. */
  private Material whitened(Material material) {
    if (!material.equals(lastMaterial)) {
      lastMaterial = material;
      lastWhitened = material;
      for (MaterialNumber channel : COLOR) {
        lastWhitened = material.isSet(channel) ? lastWhitened.with(channel, 1) : lastWhitened;
      }
    }
    return lastWhitened;
  }
}
