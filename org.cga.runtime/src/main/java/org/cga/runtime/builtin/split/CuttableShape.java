package org.cga.runtime.builtin.split;

import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/**
 * The way from a shape to a mesh that can be cut, and from the pieces back to shapes. Both are in
 * metres along the scope's edges, whichever way those point, so a mirrored scope stays mirrored.
 */
public final class CuttableShape {
  private final Shape whole;
  private final Vec3 extent;
  private final Vec3 mirror;
  private final Mesh mesh;
  private final Vec3 meshSize;

  public CuttableShape(Shape whole) {
    Vec3 size = whole.scope().size();
    this.whole = whole;
    this.mirror = new Vec3(signOf(size.x()), signOf(size.y()), signOf(size.z()));
    this.extent = size.times(mirror);
    this.mesh = whole.unitMesh().scaled(extent);
    this.meshSize = mesh.bounds().size();
  }

  private static double signOf(double size) {
    return size < 0 ? -1 : 1;
  }

  public Mesh mesh() {
    return mesh;
  }

  /** The factors, 1 or -1, between the scope system and the coordinates of {@link #mesh}. */
  public Vec3 mirror() {
    return mirror;
  }

  /** Whether the whole geometry has no extent along an axis. */
  boolean isFlat(Axis axis) {
    return meshSize.get(axis) < Tolerances.NO_LENGTH;
  }

  /**
   * The shape whose scope is the box around a piece. A size that a rule gave the scope beyond flat
   * geometry is kept, since the cut has not changed it.
   */
  public Shape fitted(Mesh piece) {
    Bounds bounds = piece.bounds();
    Vec3 corner = bounds.min();
    Vec3 size = bounds.size();
    for (Axis axis : Axis.values()) {
      if (isFlat(axis) || piece.isEmpty()) {
        corner = corner.with(axis, 0);
        size = size.with(axis, extent.get(axis));
      } else if (size.get(axis) < Tolerances.NO_LENGTH) {
        size = size.with(axis, 0);
      }
    }
    return inBox(piece, corner, size);
  }

  /** The shape whose scope is a slab of the whole scope. */
  Shape inSlab(Mesh piece, Axis axis, double start, double end) {
    return inBox(piece, Vec3.ZERO.with(axis, start), extent.with(axis, end - start));
  }

  private Shape inBox(Mesh piece, Vec3 corner, Vec3 size) {
    Scope scope = whole.scope().moved(corner.times(mirror)).withSize(size.times(mirror));
    return whole.withGeometry(scope, FittedMesh.inBox(piece, corner, size));
  }
}
