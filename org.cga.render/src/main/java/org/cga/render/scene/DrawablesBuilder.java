package org.cga.render.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;

/**
 * Collects shapes. A large mesh that comes again is instanced; all others are copied into a few big
 * batches, which draw faster than many small ones.
 *
 * <p>Shapes are measured from the middle of their tile of the map. Single precision is then fine
 * enough wherever on Earth they are, and however far apart.
 */
final class DrawablesBuilder {
  private static final double TILE_SIZE = 2048;
  private static final int FEWEST_INSTANCED_FACES = 24;
  private static final double FARTHEST = 1e12;
  private static final List<MaterialNumber> COLOR =
      List.of(MaterialNumber.COLOR_R, MaterialNumber.COLOR_G, MaterialNumber.COLOR_B);

  /** A mesh in a material, shared by its instances. */
  private static final class Prototype {
    private final Bounds bounds;
    private List<Batch> batches = List.of();

    Prototype(Bounds bounds) {
      this.bounds = bounds;
    }
  }

  private static final class Tile {
    private final BatchBuilder copies = new BatchBuilder();
    private final Map<Prototype, WordBuffer> instances = new LinkedHashMap<>();
  }

  private final ShaderMaterials looks;
  private final Map<Vec3, Tile> tiles = new LinkedHashMap<>();
  private final Map<Mesh, Map<Material, Prototype>> prototypes = new WeakHashMap<>();
  private final Strokes.Builder loose = new Strokes.Builder();
  private Optional<Bounds> bounds = Optional.empty();

  public DrawablesBuilder(ShaderMaterials looks) {
    this.looks = looks;
  }

  /** Adds a shape in its materials, and gives a box round it; empty if it has nothing to draw. */
  public Optional<Bounds> add(PlacedShape shape) {
    return add(shape, false);
  }

  /** Adds a shape as a veil through which others are seen. */
  Optional<Bounds> addVeil(PlacedShape shape) {
    return add(shape, true);
  }

  private Optional<Bounds> add(PlacedShape shape, boolean isVeil) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    ShapeNode node = shape.node();
    Transform toWorld = shape.toWorld();
    if (node.mesh().isEmpty()) {
      return Optional.empty();
    }
    Vec3 middle =
        new Vec3(
            tileMiddle(shape.origin().x()),
            tileMiddle(shape.origin().y()),
            tileMiddle(shape.origin().z()));
    Transform toTile = toWorld.then(Transform.translation(middle.negated()));
    Optional<Prototype> prototype = isVeil ? Optional.empty() : prototypeOf(node);
    Mesh copy = prototype.isPresent() ? Mesh.EMPTY : node.mesh().transformed(toTile);
    Bounds box =
        prototype.isPresent()
            ? Boxes.transformed(prototype.get().bounds, toWorld)
            : copy.bounds().moved(middle);
    if (!(box.min().length() < FARTHEST && box.max().length() < FARTHEST)) {
      return Optional.empty();
    }
    Tile tile = tiles.computeIfAbsent(middle, unused -> new Tile());
    int ruleColor = Colors.ofRule(node.symbol());
    if (prototype.isPresent()) {
      WordBuffer instances =
          tile.instances.computeIfAbsent(prototype.get(), unused -> new WordBuffer());
      Draw.addInstance(
          instances, toTile, ShaderMaterials.colorOf(node.material()) | 0xff000000, ruleColor);
    } else if (isVeil) {
      tile.copies.add(
          copy,
          (own, layers) -> new BatchMaterial(ShaderMaterial.GLASS, Markers.VEIL, List.of()),
          Markers.VEIL);
    } else {
      tile.copies.add(copy, finishesUnder(node.material()), ruleColor);
    }
    Markers.addLoose(node, toWorld, loose);
    bounds = Boxes.union(bounds, Optional.of(box));
    return Optional.of(box);
  }

  private static double tileMiddle(double coordinate) {
    return Math.round(coordinate / TILE_SIZE) * TILE_SIZE;
  }

  private BiFunction<Material, Integer, BatchMaterial> finishesUnder(Material override) {
    return (own, layers) -> looks.finishOf(own, override, layers);
  }

  /** Empty for a small mesh, and at the first use of a large one. */
  private Optional<Prototype> prototypeOf(ShapeNode node) {
    Mesh mesh = node.mesh();
    if (mesh.faces().size() < FEWEST_INSTANCED_FACES) {
      return Optional.empty();
    }
    Material material = whitened(node.material());
    Map<Material, Prototype> known = prototypes.computeIfAbsent(mesh, unused -> new HashMap<>());
    Prototype prototype = known.get(material);
    if (prototype == null) {
      known.put(material, new Prototype(mesh.bounds()));
    } else if (prototype.batches.isEmpty()) {
      BatchBuilder batches = new BatchBuilder();
      batches.add(mesh, finishesUnder(material), Colors.WHITE);
      prototype.batches = batches.build();
    }
    return Optional.ofNullable(prototype);
  }

  /** The material with white for the colour that it sets, which each instance then multiplies. */
  private static Material whitened(Material material) {
    Material white = material;
    for (MaterialNumber channel : COLOR) {
      white = material.isSet(channel) ? white.with(channel, 1) : white;
    }
    return white;
  }

  public Drawables build() {
    WordBuffer inPlace = new WordBuffer();
    Draw.addInstance(inPlace, Transform.IDENTITY, Colors.WHITE, Colors.WHITE);
    List<Draw> draws = new ArrayList<>();
    tiles.forEach(
        (middle, tile) -> {
          addDraws(tile.copies.build(), middle, inPlace, draws);
          tile.instances.forEach(
              (prototype, instances) -> addDraws(prototype.batches, middle, instances, draws));
        });
    return new Drawables(List.copyOf(draws), loose.build(), bounds);
  }

  private static void addDraws(
      List<Batch> batches, Vec3 origin, WordBuffer instances, List<Draw> draws) {
    int[] words = instances.toArray();
    batches.forEach(batch -> draws.add(new Draw(batch, origin, words)));
  }
}
