package org.cga.runtime.builtin.scope;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.ValueType;

/** The {@code convert} function. */
final class Convert {
  private enum Type {
    POS,
    ORIENT
  }

  private Convert() {}

  static void declare(Catalog.Builder catalog) {
    Parameter from = selector("fromSystem", CoordinateSpace.class);
    Parameter to = selector("toSystem", CoordinateSpace.class);
    Parameter type = selector("type", Type.class);
    catalog
        .function(
            "convert",
            "A position or an orientation of one coordinate system, expressed in another.")
        .example("convert(y, scope, world, pos, 0, 0, 0)")
        .givesNumber(
            Convert::oneCoordinate,
            selector("coordinate", Axis.class),
            from,
            to,
            type,
            number("x"),
            number("y"),
            number("z"))
        .gives(
            ValueType.FLOAT_ARRAY,
            Convert::allCoordinates,
            from,
            to,
            type,
            Parameter.of("coordinates", ValueType.FLOAT_ARRAY));
  }

  private static double oneCoordinate(Call call) {
    Vec3 given = new Vec3(call.number(4), call.number(5), call.number(6));
    return converted(call, 1, given).get(call.selector(0, Axis.class));
  }

  private static FloatArray allCoordinates(Call call) {
    FloatArray given = call.numbers(3);
    if (given.size() != 3) {
      call.warn(
          RunCode.ARRAY_DIMENSIONS,
          "'convert' takes 3 coordinates, not " + given.size() + "; missing ones count as 0");
    }
    Vec3 result = converted(call, 0, new Vec3(given.get(0), given.get(1), given.get(2)));
    return FloatArray.of(result.x(), result.y(), result.z());
  }

  private static Vec3 converted(Call call, int firstSelector, Vec3 given) {
    CoordinateSpace from = call.selector(firstSelector, CoordinateSpace.class);
    CoordinateSpace to = call.selector(firstSelector + 1, CoordinateSpace.class);
    Frame frame = call.shape().frameOf(from, to);
    return switch (call.selector(firstSelector + 2, Type.class)) {
      case POS -> Roundoff.removed(frame.toOuter(given));
      case ORIENT -> Roundoff.eulerAngles(Rotation.ofEulerAngles(given).then(frame.rotation()));
    };
  }
}
