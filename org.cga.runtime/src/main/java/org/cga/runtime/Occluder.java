package org.cga.runtime;

import java.util.Objects;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Geometry that the rules' queries find among the neighbours of every initial shape, such as a
 * building that exists already.
 *
 * @param geometry in world coordinates. Only if it is closed, with faces that share their vertices,
 *     can anything be inside it, overlap it or touch it
 * @param label as if given by {@code label}; empty for none. Its scope is its bounding box
 */
public record Occluder(Mesh geometry, String label) {
  public Occluder {
    Objects.requireNonNull(label);
    if (geometry.isEmpty() || !geometry.positions().stream().allMatch(Vec3::isFinite)) {
      throw new IllegalArgumentException("an occluder needs geometry with finite coordinates");
    }
    if (label.isEmpty() && !Topology.of(geometry).isWatertight()) {
      throw new IllegalArgumentException(
          "an occluder without a label must be closed, or no query finds it");
    }
  }
}
