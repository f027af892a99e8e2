package org.cga.render.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;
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

  /** How often a mesh has come in a material. */
  private static final class Uses {
    private int count;
    private Optional<Prototype> prototype = Optional.empty();
  }

  private final ShaderMaterials looks;

  private final Map<Mesh, Map<Material, Uses>> known = new WeakHashMap<>();

  private Material lastMaterial = Material.DEFAULT;
  private Material lastWhitened = Material.DEFAULT;

  Prototypes(ShaderMaterials looks) {
    this.looks = looks;
  }

  /**
   * Counts a shape. What this gives is its prototype, if its mesh is large and has come more than
   * once by the time of asking.
   */
  Supplier<Optional<Prototype>> count(ShapeNode node) {
    Mesh mesh = node.mesh();
    if (mesh.faces().size() < FEWEST_INSTANCED_FACES) {
      return Optional::empty;
    }
    Material material = whitened(node.material());
    Uses uses = usesOf(mesh, material);
    if (++uses.count > 1 && uses.prototype.isEmpty()) {
      BatchBuilder batches = new BatchBuilder();
      batches.add(mesh, Transform.IDENTITY, looks.under(material), Colors.WHITE);
      uses.prototype = Optional.of(new Prototype(mesh.bounds(), batches.build()));
    }
    return () -> uses.prototype;
  }

  private Uses usesOf(Mesh mesh, Material material) {
    return known
        .computeIfAbsent(mesh, unused -> new HashMap<>())
        .computeIfAbsent(material, unused -> new Uses());
  }

  /** Takes over those of an earlier scene that it draws. */
  void takeOver(Prototypes earlier, Set<Prototype> drawn) {
    synchronized (earlier) {
      earlier.known.forEach(
          (mesh, uses) ->
              uses.forEach(
                  (material, use) -> {
                    if (use.prototype.filter(drawn::contains).isPresent()) {
                      usesOf(mesh, material).prototype = use.prototype;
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
