package org.cga.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * Collects shapes. A large mesh that comes again is instanced; all others are copied into a few big
 * batches, which draw faster than many small ones.
 *
 * <p>Shapes are measured from the middle of their tile of the map. Single precision is then fine
 * enough wherever on Earth they are, and however far apart.
 */
final class DrawablesBuilder {
  private static final double TILE_SIZE = 2048;
  private static final double FARTHEST = 1e12;
  private static final BatchMaterial VEIL =
      new BatchMaterial(ShaderMaterial.GLASS, Markers.VEIL, List.of());

  private static final class Tile {
    private final Vec3 middle;
    private final BatchBuilder copies = new BatchBuilder();
    private final Map<Prototypes.Prototype, WordBuffer> instances = new LinkedHashMap<>();

    Tile(Vec3 middle) {
      this.middle = middle;
    }
  }

  private final ShaderMaterials looks;
  private final Prototypes prototypes;
  private final Map<Vec3, Tile> tiles = new LinkedHashMap<>();
  private final Strokes.Builder loose = new Strokes.Builder();
  private Optional<Bounds> bounds = Optional.empty();
  private Vec3 lastOrigin;
  private Tile lastTile;

  DrawablesBuilder(ShaderMaterials looks) {
    this(looks, new Prototypes(looks));
  }

  DrawablesBuilder(ShaderMaterials looks, Prototypes prototypes) {
    this.looks = looks;
    this.prototypes = prototypes;
  }

  /** Adds a shape in its materials, and gives a box round it; empty if it has nothing to draw. */
  Optional<Bounds> add(PlacedShape shape) {
    return add(shape, prototypes.count(shape.node()).get(), false);
  }

  /**
   * Counts shapes now, so that a mesh that comes again need not be copied. What it gives does
   * {@link #add} for each, on any thread, once all that share the prototypes have counted.
   */
  Supplier<List<Optional<Bounds>>> prepare(List<PlacedShape> shapes) {
    List<Supplier<Optional<Prototypes.Prototype>>> counted =
        shapes.stream().map(shape -> prototypes.count(shape.node())).toList();
    return () -> {
      List<Optional<Bounds>> boxes = new ArrayList<>(shapes.size());
      for (int index = 0; index < shapes.size(); index++) {
        boxes.add(add(shapes.get(index), counted.get(index).get(), false));
      }
      return boxes;
    };
  }

  /** Adds a shape as a veil through which others are seen. */
  Optional<Bounds> addVeil(PlacedShape shape) {
    return add(shape, Optional.empty(), true);
  }

  private Optional<Bounds> add(
      PlacedShape shape, Optional<Prototypes.Prototype> prototype, boolean isVeil) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    ShapeNode node = shape.node();
    if (node.mesh().isEmpty()) {
      return Optional.empty();
    }
    Tile tile = tileOf(shape.origin());
    Transform toWorld = shape.toWorld();
    Transform toTile = toWorld.moved(tile.middle.negated());

    Mesh copy = prototype.isPresent() ? Mesh.EMPTY : node.mesh().withPositionsTransformed(toTile);
    Bounds box =
        prototype.isPresent()
            ? Boxes.transformed(prototype.get().bounds(), toWorld)
            : copy.bounds().moved(tile.middle);
    if (!(box.min().length() < FARTHEST && box.max().length() < FARTHEST)) {
      return Optional.empty();
    }
    int ruleColor = looks.ruleColor(node.symbol());
    if (prototype.isPresent()) {
      WordBuffer instances =
          tile.instances.computeIfAbsent(prototype.get(), unused -> new WordBuffer());
      Draw.addInstance(
          instances, toTile, ShaderMaterials.colorOf(node.material()) | 0xff000000, ruleColor);
    } else if (isVeil) {
      tile.copies.add(copy, toTile, (own, layers) -> VEIL, Markers.VEIL);
    } else {
      tile.copies.add(copy, toTile, looks.under(node.material()), ruleColor);
    }
    Markers.addLoose(node, toWorld, loose);
    bounds = Boxes.union(bounds, Optional.of(box));
    return Optional.of(box);
  }

  private Tile tileOf(Vec3 origin) {
    if (!origin.equals(lastOrigin)) {
      Vec3 middle =
          new Vec3(tileMiddle(origin.x()), tileMiddle(origin.y()), tileMiddle(origin.z()));
      lastOrigin = origin;
      lastTile = tiles.computeIfAbsent(middle, Tile::new);
    }
    return lastTile;
  }

  private static double tileMiddle(double coordinate) {
    return Math.round(coordinate / TILE_SIZE) * TILE_SIZE;
  }

  Drawables build() {
    return Bundle.join(List.of(bundle()));
  }

  Bundle bundle() {
    WordBuffer inPlace = new WordBuffer();
    Draw.addInstance(inPlace, Transform.IDENTITY, Colors.WHITE, Colors.WHITE);
    int[] once = inPlace.toArray();
    List<Draw> copies = new ArrayList<>();
    Map<Bundle.Placed, int[]> instances = new LinkedHashMap<>();
    for (Tile tile : tiles.values()) {
      tile.copies.build().forEach(batch -> copies.add(new Draw(batch, tile.middle, once)));
      tile.instances.forEach(
          (prototype, words) ->
              instances.put(new Bundle.Placed(prototype, tile.middle), words.toArray()));
    }
    return new Bundle(copies, instances, loose.build(), bounds);
  }
}
