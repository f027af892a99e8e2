package org.cga.lang.ide.grips;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Tells which leaves of a model another one lacks. Only their corners count. */
final class LeafPlaces {
  /** Makes a grid of about a hundredth of a millimetre, on whose lines no round number lies. */
  private static final double CELLS = Math.PI * 3e4;

  private static final long SPREAD = 0x9E3779B97F4A7C15L;

  private final IdentityHashMap<Mesh, Long> meshes = new IdentityHashMap<>();

  private LeafPlaces() {}

  static List<ShapeNode> movedIn(Model changed, Model model) {
    LeafPlaces places = new LeafPlaces();
    Set<Long> kept = changed.leaves().stream().map(places::hashOf).collect(Collectors.toSet());
    return model.leaves().stream().filter(leaf -> !kept.contains(places.hashOf(leaf))).toList();
  }

  private long hashOf(ShapeNode leaf) {
    Transform place = leaf.transform();
    return hashOf(
        meshes.computeIfAbsent(leaf.mesh(), mesh -> hashOf(0, mesh.positions())),
        List.of(place.origin(), place.x(), place.y(), place.z()));
  }

  private static long hashOf(long seed, List<Vec3> points) {
    long hash = seed;
    for (Vec3 point : points) {
      for (Axis axis : Axis.values()) {
        hash = (hash + Math.round(point.get(axis) * CELLS)) * SPREAD;
      }
    }
    return hash;
  }
}
