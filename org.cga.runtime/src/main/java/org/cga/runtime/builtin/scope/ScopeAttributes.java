package org.cga.runtime.builtin.scope;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Assignable;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** {@code scope.*}, {@code pivot.*} and {@code initialShape.origin.*}. */
final class ScopeAttributes {
  private ScopeAttributes() {}

  static void declare(Catalog.Builder catalog) {
    for (Axis axis : Axis.values()) {
      declareScope(catalog, axis);
      declarePivot(catalog, axis);
      declareOrigin(catalog, axis);
    }
    catalog
        .shapeAttribute("scope.elevation", "The height of the scope's origin in the world.")
        .givesNumber(
            call ->
                Roundoff.removed(
                    call.shape()
                        .frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD)
                        .origin()
                        .y()));
  }

  private static void declareScope(Catalog.Builder catalog, Axis axis) {
    String letter = Selectors.keywordOf(axis);
    catalog
        .shapeAttribute("scope.s" + letter, "The size of the scope along its " + letter + " axis.")
        .givesNumber(call -> call.shape().scope().size().get(axis))
        .writable((call, value) -> setSize(call, axis, finite(call, value)));
    catalog
        .shapeAttribute(
            "scope.t" + letter,
            "The " + letter + " coordinate of the scope's origin, from the pivot.")
        .givesNumber(call -> Roundoff.removed(call.shape().scope().translation().get(axis)))
        .writable(
            inScope(
                (scope, value) -> scope.withTranslation(scope.translation().with(axis, value))));
    catalog
        .shapeAttribute(
            "scope.r" + letter,
            "The turn of the scope about the pivot's " + letter + " axis, in degrees.")
        .givesNumber(call -> Roundoff.eulerAngles(call.shape().scope().rotation()).get(axis))
        .writable(
            inScope(
                (scope, value) -> scope.withRotation(withAngle(scope.rotation(), axis, value))));
  }

  private static void declarePivot(Catalog.Builder catalog, Axis axis) {
    String letter = Selectors.keywordOf(axis);
    catalog
        .shapeAttribute(
            "pivot.p" + letter,
            "The " + letter + " coordinate of the pivot, from the initial shape's origin.")
        .givesNumber(call -> Roundoff.removed(call.shape().pivot().origin().get(axis)))
        .writable(
            inPivot(
                (pivot, value) -> new Frame(pivot.origin().with(axis, value), pivot.rotation())));
    catalog
        .shapeAttribute(
            "pivot.o" + letter,
            "The turn of the pivot about the initial shape's " + letter + " axis, in degrees.")
        .givesNumber(call -> Roundoff.eulerAngles(call.shape().pivot().rotation()).get(axis))
        .writable(
            inPivot(
                (pivot, value) ->
                    new Frame(pivot.origin(), withAngle(pivot.rotation(), axis, value))));
  }

  private static void declareOrigin(Catalog.Builder catalog, Axis axis) {
    String letter = Selectors.keywordOf(axis);
    catalog
        .shapeAttribute(
            "initialShape.origin.p" + letter,
            "The world " + letter + " coordinate of the initial shape's first vertex.")
        .givesNumber(call -> call.shape().inherited().objectFrame().origin().get(axis));
    catalog
        .shapeAttribute(
            "initialShape.origin.o" + letter,
            "The turn of the initial shape about the world's " + letter + " axis, in degrees.")
        .givesNumber(
            call ->
                Roundoff.eulerAngles(call.shape().inherited().objectFrame().rotation()).get(axis));
  }

  private static void setSize(Call call, Axis axis, double size) {
    call.setShape(call.shape().withSize(call.shape().scope().size().with(axis, size)));
  }

  private static Rotation withAngle(Rotation rotation, Axis axis, double degrees) {
    return Rotation.ofEulerAngles(Roundoff.eulerAngles(rotation).with(axis, degrees));
  }

  /** Puts a number into a scope or a pivot. */
  private interface Setter<T> {
    T with(T target, double value);
  }

  private static Assignable inScope(Setter<Scope> setter) {
    return (call, value) ->
        call.setShape(
            call.shape().withScope(setter.with(call.shape().scope(), finite(call, value))));
  }

  private static Assignable inPivot(Setter<Frame> setter) {
    return (call, value) ->
        call.setShape(
            call.shape().withPivot(setter.with(call.shape().pivot(), finite(call, value))));
  }

  private static double finite(Call call, Value value) {
    double number = ((FloatValue) value).value();
    if (Double.isFinite(number)) {
      return number;
    }
    call.warn(RunCode.NOT_FINITE, "the value is " + value.text() + "; 0 is used instead");
    return 0;
  }
}
