package org.cga.runtime.geometry.sampling;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/** The inside of a closed mesh. */
public final class Solid {
  private final List<Triangle> triangles;

  public Solid(Mesh mesh) {
    triangles = Triangle.allOf(mesh);
  }

  /** Meant for random points: one that lies exactly below an edge may be misjudged. */
  public boolean contains(Vec3 point) {
    boolean inside = false;
    for (Triangle triangle : triangles) {
      inside ^= triangle.isAbove(point);
    }
    return inside;
  }
}
