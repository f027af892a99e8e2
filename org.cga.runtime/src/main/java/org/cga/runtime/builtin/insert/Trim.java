package org.cga.runtime.builtin.insert;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.split.Pieces;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Trimmer;
import org.cga.runtime.shape.CoordinateSystem;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.shape.Trimming;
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
        .givesBool(call -> trimming(call).horizontal())
        .writable((call, value) -> switchTo(call, isTrue(value), trimming(call).vertical()));
    catalog
        .shapeAttribute(
            "trim.vertical", "Whether trim planes through upright edges cut. At first they do.")
        .givesBool(call -> trimming(call).vertical())
        .writable((call, value) -> switchTo(call, trimming(call).horizontal(), isTrue(value)));
  }

  /** The shape cut back to its trim planes, in a scope that fits what is left. */
  static Shape applied(Shape shape) {
    Trimming trimming = shape.heritage().trimming();
    if (trimming.planes().isEmpty()) {
      return shape;
    }
    Frame toScope = shape.frameOf(CoordinateSystem.OBJECT, CoordinateSystem.SCOPE);
    if (!cutsScope(shape, toScope)) {
      return shape;
    }
    Pieces pieces = new Pieces(shape);
    List<Trimmer.Blade> blades = new ArrayList<>();
    for (Trimming.TrimPlane trim : trimming.planes()) {
      Plane plane = trim.plane().within(toScope);
      blades.add(
          new Trimmer.Blade(
              new Plane(plane.normal().times(pieces.mirror()), plane.offset()),
              toScope.toOuter(trim.edgeStart()).times(pieces.mirror()),
              toScope.toOuter(trim.edgeEnd()).times(pieces.mirror()),
              trimming.isActive(trim, shape.pivot())));
    }
    Mesh trimmed = Trimmer.trim(pieces.mesh(), blades);
    return trimmed.equals(pieces.mesh()) ? shape : pieces.fitted(trimmed);
  }

  private static boolean cutsScope(Shape shape, Frame toScope) {
    Trimming trimming = shape.heritage().trimming();
    Vec3 size = shape.scope().size();
    for (Trimming.TrimPlane trim : trimming.planes()) {
      if (trimming.isActive(trim, shape.pivot()) && cutsBox(trim.plane().within(toScope), size)) {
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

  private static Trimming trimming(Call call) {
    return call.shape().heritage().trimming();
  }

  private static boolean isTrue(Value value) {
    return ((BoolValue) value).value();
  }

  private static void switchTo(Call call, boolean horizontal, boolean vertical) {
    Trimming switched = new Trimming(trimming(call).planes(), horizontal, vertical);
    call.setShape(call.shape().withHeritage(call.shape().heritage().withTrimming(switched)));
  }
}
