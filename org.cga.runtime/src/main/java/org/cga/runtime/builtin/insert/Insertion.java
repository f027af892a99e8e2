package org.cga.runtime.builtin.insert;

import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** The ways to put an asset into a shape. Its unit mesh is shared unless it is trimmed. */
final class Insertion {
  private Insertion() {}

  /** Stretched to the scope. Where that has no size, the asset's proportions give one. */
  static Shape filling(Shape shape, FittedMesh asset) {
    Vec3 size = shape.scope().size();
    double scaleSum = 0;
    int scaleCount = 0;
    int zeroCount = 0;
    for (Axis axis : Axis.values()) {
      if (FittedMesh.isNearlyZero(size.get(axis))) {
        zeroCount++;
      } else if (asset.size().get(axis) > 0) {
        scaleSum += Math.abs(size.get(axis)) / asset.size().get(axis);
        scaleCount++;
      }
    }
    double scale = scaleCount == 0 ? 1 : scaleSum / scaleCount;
    Vec3 shift = Vec3.ZERO;
    for (Axis axis : Axis.values()) {
      if (FittedMesh.isNearlyZero(size.get(axis))) {
        size = size.with(axis, scale * asset.size().get(axis));
        shift = zeroCount > 1 ? shift.with(axis, scale * asset.corner().get(axis)) : shift;
      }
    }
    return placed(shape, asset, shift, size);
  }

  /** At its own size, with its origin at that of the scope. */
  static Shape asAuthored(Shape shape, FittedMesh asset) {
    return placed(shape, asset, asset.corner(), asset.size());
  }

  /** At its own size, standing in the middle of the scope's floor. */
  static Shape centred(Shape shape, FittedMesh asset) {
    Vec3 margin = shape.scope().size().minus(asset.size()).times(0.5);
    return placed(shape, asset, margin.with(Axis.Y, 0), asset.size());
  }

  /** Scaled, with its own y axis through the middle of the scope's side that faces {@code up}. */
  static Shape standing(Shape shape, FittedMesh asset, Vec3 scale, Axis up) {
    Vec3 middle = shape.scope().size().times(0.5).with(up, 0);
    return placed(
        shape, asset, middle.plus(asset.corner().times(scale)), asset.size().times(scale));
  }

  private static Shape placed(Shape shape, FittedMesh asset, Vec3 corner, Vec3 size) {
    Scope scope = shape.scope().moved(corner).withSize(size);
    InheritedState inherited = shape.inherited().withInserted(asset.unitMesh());
    return Trim.applied(shape.withGeometry(scope, asset.unitMesh()).withInherited(inherited));
  }
}
