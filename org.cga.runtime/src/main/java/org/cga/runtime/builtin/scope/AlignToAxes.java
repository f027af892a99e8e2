package org.cga.runtime.builtin.scope;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Shape;

/** {@code alignScopeToAxes}. */
final class AlignToAxes {
  private enum Target implements Keyword {
    X,
    Y,
    Z,
    WORLD_X,
    WORLD_Y,
    WORLD_Z,
    WORLD_XYZ,
    OBJECT_X,
    OBJECT_Y,
    OBJECT_Z,
    OBJECT_XYZ;

    @Override
    public String keyword() {
      return Keyword.dotted(this);
    }
  }

  private AlignToAxes() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "alignScopeToAxes",
            "Makes one or all axes of the scope and the pivot parallel to those of the world or the initial shape. The geometry stays put.")
        .example("r(0, 0, 20) alignScopeToAxes(y)")
        .does(
            AlignToAxes::align,
            Parameter.selector("alignAxes", Target.class).orElse(Target.WORLD_XYZ));
  }

  private static void align(Call call) {
    Shape shape = call.shape();
    Target target = call.selector(0, Target.class);
    CoordinateSpace system =
        switch (target) {
          case OBJECT_X, OBJECT_Y, OBJECT_Z, OBJECT_XYZ -> CoordinateSpace.OBJECT;
          default -> CoordinateSpace.WORLD;
        };
    Rotation outer = shape.frameOf(system, CoordinateSpace.SCOPE).rotation();
    Rotation axes =
        switch (target) {
          case X, WORLD_X, OBJECT_X -> Refit.withAxis(Axis.X, outer.x(), Axis.Z);
          case Y, WORLD_Y, OBJECT_Y -> Refit.withAxis(Axis.Y, outer.y(), Axis.X);
          case Z, WORLD_Z, OBJECT_Z -> Refit.withAxis(Axis.Z, outer.z(), Axis.X);
          case WORLD_XYZ, OBJECT_XYZ -> outer;
        };
    call.setShape(Refit.pivotInCorner(shape, shape.localMesh(), axes));
  }
}
