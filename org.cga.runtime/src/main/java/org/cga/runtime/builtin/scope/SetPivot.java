package org.cga.runtime.builtin.scope;

import java.util.List;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** {@code setPivot}. */
final class SetPivot {
  /** The corners of the scope by their index: round the bottom, then round the top. */
  private static final List<Vec3> CORNERS =
      List.of(
          new Vec3(0, 0, 0),
          new Vec3(1, 0, 0),
          new Vec3(1, 0, 1),
          new Vec3(0, 0, 1),
          new Vec3(0, 1, 0),
          new Vec3(1, 1, 0),
          new Vec3(1, 1, 1),
          new Vec3(0, 1, 1));

  private enum AxisMap {
    XYZ,
    YZX,
    ZXY
  }

  private SetPivot() {}

  static void declare(Catalog.Builder catalog) {
    Selectors maps =
        Selectors.of(AxisMap.class)
            .withOldSpelling("yUp", AxisMap.XYZ)
            .withOldSpelling("zUp", AxisMap.YZX);
    catalog
        .operation(
            "setPivot",
            "Moves the pivot and the scope's origin to a corner of the scope, with all axes pointing into the box. The geometry stays put.")
        .example("setPivot(xyz, 1)")
        .does(
            SetPivot::setPivot,
            Parameter.selector("axisMap", maps),
            Parameter.number("cornerIndex"));
  }

  private static void setPivot(Call call) {
    Shape shape = call.shape();
    Vec3 size = shape.scope().size();
    Vec3 corner = CORNERS.get(Math.floorMod(call.integer(1), CORNERS.size()));
    Rotation upright = inwardAxes(corner, size);
    Rotation axes =
        switch (call.selector(0, AxisMap.class)) {
          case XYZ -> upright;
          case YZX -> new Rotation(upright.z(), upright.x(), upright.y());
          case ZXY -> new Rotation(upright.y(), upright.z(), upright.x());
        };
    Frame frame = new Frame(corner.times(size), axes);
    Vec3 diagonal = axes.applyInverse(size);
    Vec3 newSize = new Vec3(Math.abs(diagonal.x()), Math.abs(diagonal.y()), Math.abs(diagonal.z()));
    Mesh unitMesh = FittedMesh.inBox(Refit.inFrame(shape.localMesh(), frame), Vec3.ZERO, newSize);
    Scope scope = new Scope(Vec3.ZERO, Rotation.NONE, newSize);
    call.setShape(shape.withPivot(Refit.inObject(shape, frame)).withGeometry(scope, unitMesh));
  }

  /** The right-handed axes along the edges that leave a corner, with y on the upright one. */
  private static Rotation inwardAxes(Vec3 corner, Vec3 size) {
    Vec3 alongX = inwards(Axis.X, corner, size);
    Vec3 alongY = inwards(Axis.Y, corner, size);
    Vec3 alongZ = inwards(Axis.Z, corner, size);
    boolean isRightHanded = alongX.cross(alongY).dot(alongZ) > 0;
    return isRightHanded
        ? new Rotation(alongX, alongY, alongZ)
        : new Rotation(alongZ, alongY, alongX);
  }

  private static Vec3 inwards(Axis axis, Vec3 corner, Vec3 size) {
    boolean isAtFarEnd = corner.get(axis) == 1;
    boolean isMirrored = size.get(axis) < 0;
    return Vec3.ZERO.with(axis, isAtFarEnd == isMirrored ? 1 : -1);
  }
}
