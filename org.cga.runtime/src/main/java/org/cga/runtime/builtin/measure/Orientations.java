package org.cga.runtime.builtin.measure;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.component.ComponentSplit;
import org.cga.runtime.builtin.component.Facing;
import org.cga.runtime.builtin.component.StreetSide;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.shape.Shape;

/** {@code geometry.isOriented} and {@code geometry.angle}. */
final class Orientations {
  static final Selectors SELECTORS = Selectors.of(Facing.class).plus(StreetSide.SELECTORS);

  private enum Angle {
    MAX_SLOPE,
    AZIMUTH,
    ZENITH
  }

  private Orientations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .function("geometry.isOriented", "Whether any face looks in this direction.")
        .example("geometry.isOriented(world.up)")
        .givesBool(
            call ->
                ComponentSplit.mainComponents(call).stream()
                    .anyMatch(it -> it.is(call.selector(0, Enum.class))),
            Parameter.selector("orientation", SELECTORS));
    catalog
        .function(
            "geometry.angle",
            "The slope of the steepest face, what that lacks of 90 degrees, or the compass direction in which it falls.")
        .example("geometry.angle(maxSlope)")
        .givesNumber(Orientations::angle, Parameter.selector("angleType", Angle.class));
  }

  private static double angle(Call call) {
    Vec3 normal = steepestNormal(call.shape());
    double slope = Angles.atan2(tilt(normal), Math.abs(normal.y()));
    double azimuth =
        tilt(normal) < Tolerances.ANGLE_ROUNDING
            ? 0
            : Roundoff.removed(Angles.atan2(normal.x(), -normal.z()));
    return switch (call.selector(0, Angle.class)) {
      case MAX_SLOPE -> Roundoff.removed(slope);
      case ZENITH -> Roundoff.removed(90 - slope);
      case AZIMUTH -> azimuth < 0 ? azimuth + 360 : azimuth;
    };
  }

  /** In world coordinates; the first of equally steep ones. */
  private static Vec3 steepestNormal(Shape shape) {
    Mesh mesh = shape.localMesh();
    List<Vec3> normals = new ArrayList<>();
    mesh.faces().forEach(face -> normals.add(mesh.normal(face)));
    mesh.looseEdges().forEach(edge -> normals.add(edge.start().normal()));
    mesh.loosePoints().forEach(point -> normals.add(point.normal()));
    Rotation toWorld = shape.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD).rotation();
    Vec3 steepest = Vec3.UNIT_Y;
    for (Vec3 local : normals) {
      Vec3 normal = toWorld.apply(local);
      steepest = tilt(normal) > tilt(steepest) + Tolerances.ANGLE_ROUNDING ? normal : steepest;
    }
    return steepest;
  }

  /** The sine of the slope. */
  private static double tilt(Vec3 normal) {
    return normal.with(Axis.Y, 0).length();
  }
}
