package org.cga.tests.bench;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/** Faces with very many corners, as maps have for coasts and for whole old towns. */
final class LargeOutlines {
  private LargeOutlines() {}

  /** A circle with corners about a metre apart, which lie up to {@code ripple} off it. */
  static Mesh ring(int corners, double ripple) {
    List<Vec3> outline = new ArrayList<>();
    for (int corner = 0; corner < corners; corner++) {
      double angle = 2 * Math.PI * corner / corners;
      double radius = corners / 6.0 + ripple * Math.sin(1.7 * corner);
      outline.add(new Vec3(radius * Math.cos(angle), 0, -radius * Math.sin(angle)));
    }
    return Mesh.polygon(outline);
  }

  /** A square with courtyards of 4 m in rows. */
  static Mesh withHoles(int count) {
    int row = (int) Math.ceil(Math.sqrt(count));
    List<List<Vec3>> holes = new ArrayList<>();
    for (int hole = 0; hole < count; hole++) {
      holes.add(square(5 + hole % row * 10, 5 + Math.floorDiv(hole, row) * 10, 4));
    }
    return Mesh.polygon(square(0, 0, 10 * row + 5), holes);
  }

  private static List<Vec3> square(double west, double south, double side) {
    return List.of(
        new Vec3(west, 0, -south),
        new Vec3(west + side, 0, -south),
        new Vec3(west + side, 0, -south - side),
        new Vec3(west, 0, -south - side));
  }
}
