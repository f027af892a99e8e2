package org.cga.runtime.shape;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * A mesh as its bounding box, and its form within that box: coordinates from zero to one, and zero
 * along an axis on which it is flat.
 */
public record FittedMesh(Vec3 corner, Vec3 size, Mesh unitMesh) {
  public static FittedMesh of(Mesh mesh) {
    Bounds bounds = mesh.bounds();
    Vec3 size = bounds.size();
    for (Axis axis : Axis.values()) {
      size = size.get(axis) < Tolerances.NO_LENGTH ? size.with(axis, 0) : size;
    }
    return new FittedMesh(bounds.min(), size, inBox(mesh, bounds.min(), size));
  }

  /** Whether a size is none, or no more than the unevenness of a plane face. */
  public static boolean isNearlyZero(double size) {
    return Math.abs(size) < Tolerances.UNEVENNESS;
  }

  /** The mesh in the coordinates of a box. It is flattened along an axis on which the box is. */
  public static Mesh inBox(Mesh mesh, Vec3 corner, Vec3 size) {
    List<Vec3> positions = new ArrayList<>(mesh.positions().size());
    for (Vec3 position : mesh.positions()) {
      Vec3 offset = position.minus(corner);
      positions.add(
          new Vec3(
              share(offset.x(), size.x()),
              share(offset.y(), size.y()),
              share(offset.z(), size.z())));
    }
    Vec3 shrink = new Vec3(inverse(size.x()), inverse(size.y()), inverse(size.z()));
    return mesh.withPositions(positions).withNormalsTransformed(Transform.scaling(shrink));
  }

  private static double share(double offset, double size) {
    double share = size == 0 ? 0 : offset / size;
    // Vertices that lie on a side of the box do so exactly.
    return Math.abs(share) < Tolerances.ROUNDING_SHARE
        ? 0
        : Math.abs(share - 1) < Tolerances.ROUNDING_SHARE ? 1 : share;
  }

  /** Normals are not flattened, so that a flat face can keep soft ones. */
  private static double inverse(double size) {
    return size == 0 ? 1 : 1 / size;
  }
}
