package org.cga.runtime.builtin.scope;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** {@code r}, {@code rotate} and {@code rotateScope}. */
final class Rotations {
  private enum Center {
    SCOPE_ORIGIN,
    SCOPE_CENTER
  }

  private Rotations() {}

  static void declare(Catalog.Builder catalog) {
    Parameter x = number("xAngle");
    Parameter y = number("yAngle");
    Parameter z = number("zAngle");
    catalog
        .operation(
            "r",
            "Turns the shape about the pivot's x, y and z directions, through its scope's origin or centre.")
        .example("r(scopeCenter, 0, 30, 0)")
        .does(call -> turn(call, Center.SCOPE_ORIGIN, 0), x, y, z)
        .does(
            call -> turn(call, call.selector(0, Center.class), 1),
            selector("center", Center.class),
            x,
            y,
            z);
    catalog
        .operation(
            "rotate",
            "Turns the shape about its scope's origin, by or to angles in any coordinate system.")
        .example("rotate(abs, world, 0, 90, 0)")
        .does(
            Rotations::rotate,
            selector("mode", Mode.class),
            selector("coordSystem", CoordinateSpace.class),
            x,
            y,
            z);
    catalog
        .operation(
            "rotateScope",
            "Turns the scope about the pivot's axes and fits it to the geometry, which stays put.")
        .example("rotateScope(0, 90, 0)")
        .does(Rotations::rotateScope, x, y, z);
  }

  private static void turn(Call call, Center center, int firstAngle) {
    Scope scope = call.shape().scope();
    Scope turned =
        scope.withRotation(scope.rotation().then(Rotation.ofEulerAngles(call.vector(firstAngle))));
    if (center == Center.SCOPE_CENTER) {
      Vec3 half = scope.size().times(0.5);
      turned = turned.withTranslation(scope.frame().toOuter(half)).moved(half.negated());
    }
    call.setShape(call.shape().withScope(turned));
  }

  private static void rotate(Call call) {
    Shape shape = call.shape();
    Rotation system =
        shape.frameOf(call.selector(1, CoordinateSpace.class), CoordinateSpace.PIVOT).rotation();
    Rotation inSystem = Rotation.ofEulerAngles(call.vector(2));
    if (call.selector(0, Mode.class) == Mode.REL) {
      inSystem = shape.scope().rotation().then(system.inverse()).then(inSystem);
    }
    call.setShape(
        shape.withScope(shape.scope().withRotation(Roundoff.removed(inSystem.then(system)))));
  }

  private static void rotateScope(Call call) {
    Shape shape = call.shape();
    Rotation present = shape.scope().rotation();
    Rotation inScope = present.then(Rotation.ofEulerAngles(call.vector(0))).then(present.inverse());
    call.setShape(Refit.scope(shape, shape.localMesh(), inScope));
  }
}
