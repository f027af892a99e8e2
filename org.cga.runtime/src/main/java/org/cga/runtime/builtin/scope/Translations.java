package org.cga.runtime.builtin.scope;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.size;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** {@code t}, {@code translate}, {@code center} and {@code s}. */
final class Translations {
  private enum Axes {
    X,
    Y,
    Z,
    XY,
    XZ,
    YZ,
    XYZ;

    Vec3 keptOf(Vec3 vector) {
      return new Vec3(
          has('X') ? vector.x() : 0, has('Y') ? vector.y() : 0, has('Z') ? vector.z() : 0);
    }

    private boolean has(char axis) {
      return name().indexOf(axis) >= 0;
    }
  }

  private Translations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation("t", "Moves the shape along the axes of its scope.")
        .example("t(0, 3, '0.5)")
        .does(
            call -> setScope(call, call.shape().scope().moved(sizes(call))),
            size("tx"),
            size("ty"),
            size("tz"));
    catalog
        .operation(
            "s",
            "Sets the size of the scope and stretches the geometry with it. A negative size mirrors it.")
        .example("s('0.5, '1, 8)")
        .does(
            call -> call.setShape(call.shape().withSize(sizes(call))),
            size("xSize"),
            size("ySize"),
            size("zSize"));
    catalog
        .operation(
            "translate",
            "Moves the shape by a vector, or its scope's origin to a point, in any coordinate system.")
        .example("translate(rel, world, 0, 8, 0)")
        .does(
            Translations::translate,
            selector("mode", Mode.class),
            selector("coordSystem", CoordinateSpace.class),
            number("x"),
            number("y"),
            number("z"));
    catalog
        .operation(
            "center",
            "Moves the shape, along the named axes, to the middle of the scope that it had where the rule, part or bracket began.")
        .example("s(10, 0, 10) center(xz)")
        .does(Translations::center, selector("axes", Axes.class));
  }

  private static Vec3 sizes(Call call) {
    Vec3 size = call.shape().scope().size();
    return new Vec3(call.size(0, size.x()), call.size(1, size.y()), call.size(2, size.z()));
  }

  private static void translate(Call call) {
    Scope scope = call.shape().scope();
    Frame system =
        call.shape().frameOf(call.selector(1, CoordinateSpace.class), CoordinateSpace.PIVOT);
    Vec3 vector = call.vector(2);
    Vec3 position =
        call.selector(0, Mode.class) == Mode.ABS
            ? system.toOuter(vector)
            : scope.translation().plus(system.rotation().apply(vector));
    setScope(call, scope.withTranslation(position));
  }

  private static void center(Call call) {
    Shape shape = call.shape();
    Shape enclosing = call.activation().enclosingShape();
    Vec3 target = enclosing.scope().frame().toOuter(enclosing.scope().size().times(0.5));
    if (!enclosing.pivot().equals(shape.pivot())) {
      target = shape.pivot().toLocal(enclosing.pivot().toOuter(target));
    }
    Scope scope = shape.scope();
    Vec3 way = scope.frame().toLocal(target).minus(scope.size().times(0.5));
    setScope(call, scope.moved(call.selector(0, Axes.class).keptOf(way)));
  }

  private static void setScope(Call call, Scope scope) {
    call.setShape(call.shape().withScope(scope));
  }
}
