package org.cga.formats.internal.usd;

import java.util.stream.IntStream;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.formats.internal.usd.UsdLayer.Field;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;

/** A prim's transform, from the steps that it lists, the outermost first. */
final class XformOps {
  private static final String INVERT = "!invert!";

  private XformOps() {}

  static Transform of(Prim prim) {
    Transform all = Transform.IDENTITY;
    for (String step : prim.value("xformOpOrder").words()) {
      String property = step.replace(INVERT, "");
      String kind = property.replaceFirst("xformOp:([^:]*).*", "$1");
      if (step.startsWith("!") && !(step.startsWith(INVERT) && kind.equals("translate"))) {
        throw new Damage("the step " + step + " of a transform is not read");
      }
      Field value = prim.value(property);
      if (!value.isEmpty()) {
        all =
            (step.startsWith(INVERT)
                    ? Transform.translation(value.vector(0).negated())
                    : of(kind, value))
                .then(all);
      }
    }
    return all;
  }

  private static Transform of(String kind, Field value) {
    if (kind.matches("rotate([XYZ]|[XYZ]{3})")) {
      Rotation turn = Rotation.NONE;
      String axes = kind.substring("rotate".length());
      for (int index = 0; index < axes.length(); index++) {
        char axis = axes.charAt(index);
        turn =
            turn.then(
                Rotation.about(
                    Axis.valueOf(String.valueOf(axis)),
                    value.at(axes.length() == 1 ? 0 : axis - 'X')));
      }
      return Matrices.of(turn);
    }
    return switch (kind) {
      case "translate" -> Transform.translation(value.vector(0));
      case "scale" -> Transform.scaling(value.vector(0));
      case "transform" ->
          Matrices.fromColumns(IntStream.range(0, 16).mapToDouble(value::at).toArray());
      case "orient" ->
          Matrices.of(
              new Quaternion(value.at(1), value.at(2), value.at(3), value.at(0)).toRotation());
      default -> throw new Damage("the step " + kind + " of a transform is not read");
    };
  }
}
