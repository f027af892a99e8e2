package org.cga.formats.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * What stands for a building from afar: itself without textures if it is simple, else a few blocks
 * in its mean colours.
 */
final class CoarseForm {
  private static final int MOST_KEPT_TRIANGLES = 160;

  /** In metres. A narrower instance, such as a lamp or a window, makes no block. */
  private static final double LEAST_WIDTH = 2.5;

  private final List<Batch> body;
  private final List<Placed> instances;
  private final Bounds bounds;

  private record Placed(List<Batch> batches, Transform transform, Bounds own) {
    List<Vec3> corners() {
      return cornersOf(own).stream().map(transform::applyToPoint).toList();
    }
  }

  CoarseForm(List<Batch> body, List<Placement> placements, List<Contributor.Painted> prototypes) {
    this.body = body;
    instances = new ArrayList<>();
    for (Placement placement : placements) {
      Contributor.Painted prototype = prototypes.get(placement.prototype());
      instances.add(new Placed(prototype.batches(), placement.transform(), prototype.bounds()));
    }
    bounds =
        Stream.concat(
                body.stream().map(Batch::bounds),
                instances.stream().map(it -> Bounds.of(it.corners())))
            .reduce(Bounds::union)
            .orElseThrow();
  }

  /** The box round the building itself. */
  Bounds bounds() {
    return bounds;
  }

  /** Blocks are turned so that their sides follow a level direction. */
  List<Batch> batches(Vec3 direction) {
    long triangles =
        Batch.triangleCount(body)
            + instances.stream().mapToLong(it -> Batch.triangleCount(it.batches)).sum();
    if (triangles > MOST_KEPT_TRIANGLES) {
      return List.of(blocks(Rotation.withY(Vec3.UNIT_Y, direction)));
    }
    if (instances.isEmpty() && body.stream().allMatch(it -> it.paint().uvChannels() == 0)) {
      return body;
    }
    Batch plain = new Batch(Paint.PLAIN);
    body.forEach(batch -> plain.add(batch, Transform.IDENTITY));
    instances.forEach(it -> it.batches.forEach(batch -> plain.add(batch, it.transform)));
    return List.of(plain);
  }

  private Batch blocks(Rotation turn) {
    Transform intoGrid = new Frame(Vec3.ZERO, turn).inverse().toTransform();
    List<Placed> parts = new ArrayList<>();
    List<Bounds> boxes = new ArrayList<>();
    for (Batch batch : body) {
      boxes.add(
          Bounds.of(
              IntStream.range(0, batch.vertexCount())
                  .mapToObj(it -> intoGrid.applyToPoint(batch.position(it)))
                  .toList()));
    }
    for (Placed instance : instances) {
      Placed turned = new Placed(instance.batches, instance.transform.then(intoGrid), instance.own);
      Bounds box = Bounds.of(turned.corners());
      boxes.add(box);
      if (Math.min(box.size().x(), box.size().z()) >= LEAST_WIDTH
          || (body.isEmpty() && parts.isEmpty())) {
        parts.add(turned);
      }
    }
    HeightGrid grid = new HeightGrid(boxes.stream().reduce(Bounds::union).orElseThrow());
    grid.add(body, intoGrid);
    parts.forEach(part -> grid.add(part.batches, part.transform));
    Batch blocks = new Batch(Paint.PLAIN);
    blocks.add(grid.toBlocks(), new Frame(Vec3.ZERO, turn).toTransform());
    return blocks;
  }

  private static List<Vec3> cornersOf(Bounds box) {
    return IntStream.range(0, 8)
        .mapToObj(
            bits ->
                box.min().plus(box.size().times(new Vec3(bits & 1, (bits >> 1) & 1, bits >> 2))))
        .toList();
  }
}
