package org.cga.runtime.builtin.insert;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.split.CuttableShape;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Trimmer;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.shape.TrimPlanes;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.Value;

/** The {@code trim} operation and the attributes that switch trim planes on and off. */
final class Trim {
  private Trim() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "trim",
            "Cuts the geometry back to the trim planes, which a component split puts between"
                + " neighbouring faces. The cut stays open.")
        .example("extrude(6) comp(f) { side : s('1.5, '1, 0) center(x) trim() Wall. }")
        .does(call -> call.setShape(applied(call.shape())));
    catalog
        .shapeAttribute(
            "trim.horizontal", "Whether trim planes through level edges cut. At first they do not.")
        .givesBool(call -> trimPlanes(call).horizontal())
        .writable((call, value) -> switchTo(call, isTrue(value), trimPlanes(call).vertical()));
    catalog
        .shapeAttribute(
            "trim.vertical", "Whether trim planes through upright edges cut. At first they do.")
        .givesBool(call -> trimPlanes(call).vertical())
        .writable((call, value) -> switchTo(call, trimPlanes(call).horizontal(), isTrue(value)));
  }

  /** The shape cut back to its trim planes, in a scope that fits what is left. */
  static Shape applied(Shape shape) {
    TrimPlanes trimPlanes = shape.inherited().trimPlanes();
    if (trimPlanes.planes().isEmpty()) {
      return shape;
    }
    Frame toScope = shape.frameOf(CoordinateSpace.OBJECT, CoordinateSpace.SCOPE);
    if (!cutsScope(shape, toScope)) {
      return shape;
    }
    CuttableShape pieces = new CuttableShape(shape);
    List<Trimmer.Blade> blades = new ArrayList<>();
    for (TrimPlanes.TrimPlane trim : trimPlanes.planes()) {
      Plane plane = trim.plane().within(toScope);
      blades.add(
          new Trimmer.Blade(
              new Plane(plane.normal().times(pieces.mirror()), plane.offset()),
              toScope.toOuter(trim.edgeStart()).times(pieces.mirror()),
              toScope.toOuter(trim.edgeEnd()).times(pieces.mirror()),
              trimPlanes.isActive(trim, shape.pivot())));
    }
    Mesh trimmed = Trimmer.trim(pieces.mesh(), blades);
    return trimmed.equals(pieces.mesh()) ? shape : pieces.fitted(trimmed);
  }

  private static boolean cutsScope(Shape shape, Frame toScope) {
    TrimPlanes trimPlanes = shape.inherited().trimPlanes();
    Vec3 size = shape.scope().size();
    for (TrimPlanes.TrimPlane trim : trimPlanes.planes()) {
      if (trimPlanes.isActive(trim, shape.pivot()) && cutsBox(trim.plane().within(toScope), size)) {
        return true;
      }
    }
    return false;
  }

  private static boolean cutsBox(Plane plane, Vec3 size) {
    Vec3 reach = plane.normal().times(size);
    double farthest = Math.max(0, reach.x()) + Math.max(0, reach.y()) + Math.max(0, reach.z());
    return farthest - plane.offset() > Tolerances.SNAP;
  }

  private static TrimPlanes trimPlanes(Call call) {
    return call.shape().inherited().trimPlanes();
  }

  private static boolean isTrue(Value value) {
    return ((BoolValue) value).value();
  }

  private static void switchTo(Call call, boolean horizontal, boolean vertical) {
    TrimPlanes switched = new TrimPlanes(trimPlanes(call).planes(), horizontal, vertical);
    call.setShape(call.shape().withInherited(call.shape().inherited().withTrimPlanes(switched)));
  }
}
