package org.cga.runtime.internal.context;

import java.util.Arrays;
import java.util.List;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.contact.OrientedBox;
import org.cga.runtime.geometry.contact.PreparedMesh;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Shape;

/** Geometry in a scope in the world. It is moved there only when that is needed. Thread-safe. */
final class PlacedMesh {
  private final Mesh unitMesh;
  private final OrientedBox scope;
  private volatile PreparedMesh figure;

  private PlacedMesh(Mesh unitMesh, OrientedBox scope) {
    this.unitMesh = unitMesh;
    this.scope = scope;
  }

  static PlacedMesh of(Shape shape) {
    Frame frame = shape.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD);
    return new PlacedMesh(shape.unitMesh(), new OrientedBox(frame, shape.scope().size()));
  }

  static PlacedMesh of(Mesh world) {
    FittedMesh fitted = FittedMesh.of(world);
    return new PlacedMesh(
        fitted.unitMesh(),
        new OrientedBox(new Frame(fitted.corner(), Rotation.NONE), fitted.size()));
  }

  Mesh unitMesh() {
    return unitMesh;
  }

  OrientedBox scope() {
    return scope;
  }

  /** A box around the geometry, given one around its unit mesh. */
  Bounds boxAround(Bounds unitBounds) {
    Frame frame = scope.frame();
    Vec3 center = frame.toOuter(unitBounds.center().times(scope.size()));
    Vec3 half = unitBounds.size().times(scope.size()).times(0.5);
    Vec3 reach =
        absolute(frame.rotation().x().times(half.x()))
            .plus(absolute(frame.rotation().y().times(half.y())))
            .plus(absolute(frame.rotation().z().times(half.z())));
    return new Bounds(center.minus(reach), center.plus(reach));
  }

  private static Vec3 absolute(Vec3 vector) {
    return new Vec3(Math.abs(vector.x()), Math.abs(vector.y()), Math.abs(vector.z()));
  }

  PreparedMesh figure() {
    if (figure == null) {
      Vec3[] positions = new Vec3[unitMesh.positions().size()];
      Arrays.setAll(
          positions,
          vertex -> scope.frame().toOuter(unitMesh.positions().get(vertex).times(scope.size())));
      figure = new PreparedMesh(unitMesh.withPositions(List.of(positions)));
    }
    return figure;
  }
}
