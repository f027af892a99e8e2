package org.cga.render.scene;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/**
 * Some shapes of a scene, ready for the graphics card. Immutable, so that a later scene with the
 * same shapes can hold the same arrays.
 *
 * @param copies the draws of the shapes that are not instanced
 * @param instances the words for {@link Draw#instances}
 */
record Bundle(
    List<Draw> copies,
    Map<Bundle.Placed, int[]> instances,
    Strokes loose,
    Optional<Bounds> bounds) {
  /** A prototype in the tile of the map that has this middle. */
  record Placed(Prototypes.Prototype prototype, Vec3 middle) {}

  /** All that bundles hold, with one draw for all instances of a prototype in a tile. */
  static Drawables join(List<Bundle> bundles) {
    List<Draw> draws = new ArrayList<>();
    Map<Placed, List<int[]>> instances = new LinkedHashMap<>();
    Strokes.Builder loose = new Strokes.Builder();
    Optional<Bounds> bounds = Optional.empty();
    for (Bundle bundle : bundles) {
      draws.addAll(bundle.copies);
      bundle.instances.forEach(
          (placed, words) ->
              instances.computeIfAbsent(placed, unused -> new ArrayList<>()).add(words));
      loose.addAll(bundle.loose);
      bounds = Boxes.union(bounds, bundle.bounds);
    }
    instances.forEach(
        (placed, parts) -> {
          int[] words = WordBuffer.join(parts);
          placed
              .prototype
              .batches()
              .forEach(batch -> draws.add(new Draw(batch, placed.middle, words)));
        });
    return new Drawables(List.copyOf(draws), loose.build(), bounds);
  }
}
