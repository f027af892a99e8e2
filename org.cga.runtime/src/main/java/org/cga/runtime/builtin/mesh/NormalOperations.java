package org.cga.runtime.builtin.mesh;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.normals.Orientation;
import org.cga.runtime.geometry.normals.SoftNormals;
import org.cga.runtime.shape.Shape;

/** {@code setNormals} and {@code softenNormals}. */
final class NormalOperations {
  private enum Mode {
    HARD,
    CONFORM,
    SOFT,
    AUTO
  }

  private NormalOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "setNormals",
            "Shades faces flat (hard), smooth (soft), or smooth up to edges of 30 degrees (auto)."
                + " With conform they are shaded flat, and turned so that connected faces agree"
                + " and look up or out.")
        .example("primitiveCylinder(16) setNormals(auto)")
        .does(NormalOperations::setNormals, selector("normalsMode", Mode.class));
    catalog
        .operation(
            "softenNormals",
            "Shades smoothly across the edges at which connected faces turn by less than the angle.")
        .example("roofHip(20) softenNormals(45)")
        .does(NormalOperations::softenNormals, number("angle"));
  }

  private static void setNormals(Call call) {
    Shape shape = call.shape();
    Mesh mesh = shape.localMesh();
    Mesh shaded =
        switch (call.selector(0, Mode.class)) {
          case HARD -> SoftNormals.hard(mesh);
          case CONFORM -> Orientation.conform(SoftNormals.hard(mesh), shape.localUp());
          case SOFT -> SoftNormals.soften(mesh, 180);
          case AUTO -> SoftNormals.soften(mesh, 30);
        };
    call.setShape(shape.withLocalMesh(shaded));
  }

  private static void softenNormals(Call call) {
    Shape shape = call.shape();
    call.setShape(shape.withLocalMesh(SoftNormals.soften(shape.localMesh(), call.finite(0))));
  }
}
