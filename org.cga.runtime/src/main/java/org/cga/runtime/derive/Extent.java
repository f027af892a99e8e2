package org.cga.runtime.derive;

import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** Keeps every shape within a distance at which no computation or file format overflows. */
final class Extent {
  /** In metres. Doubles are a tenth of a metre apart here, so nothing useful lies beyond. */
  private static final double MOST = 1e15;

  private Extent() {}

  /** Throws unless all numbers of the shape's pivot, scope and geometry are within the limit. */
  static void check(Shape shape) {
    Scope scope = shape.scope();
    Vec3 pivot = shape.pivot().origin();
    double size = total(scope.sx(), scope.sy(), scope.sz());
    double place =
        total(scope.tx(), scope.ty(), scope.tz()) + total(pivot.x(), pivot.y(), pivot.z());
    // Geometry may stand out of its scope. A nan fails the comparison.
    // The quick bound is far too high where it stands out of a very thin one.
    boolean isWithin =
        place + size * (1 + shape.unitMesh().reach()) <= MOST
            || place + Math.max(size, shape.localMesh().reach()) <= MOST;
    if (!isWithin) {
      throw new GeometryException("the shape would reach farther than 1e15 m");
    }
  }

  static boolean allows(Mesh world) {
    return world.reach() <= MOST / 16;
  }

  private static double total(double x, double y, double z) {
    return Math.abs(x) + Math.abs(y) + Math.abs(z);
  }
}
