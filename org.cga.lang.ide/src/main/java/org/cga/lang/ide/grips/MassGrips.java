package org.cga.lang.ide.grips;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/** The heights of extrusions, and the angles or heights of roofs. */
final class MassGrips {
  private static final double STEEPEST = 89;

  private MassGrips() {}

  /** Several faces go their own ways, so the first stands for them. */
  static Grip.Draft ofExtrusion(Making making) {
    if (making.step().before().mesh().faces().size() < 2) {
      return ofHeight(making);
    }
    return new Grip.Draft(
        "height", false, making.argument(0), making.gauge(MassGrips::overFirstFace));
  }

  private static Optional<Track> overFirstFace(Step step) {
    Mesh mesh = Side.meshOf(step.before());
    Vec3 up = step.after().scope().rotation().y();
    return mesh.faces().stream()
        .findFirst()
        .map(face -> mesh.positionsOf(face.outline()))
        .map(corners -> new Track.Line(Bounds.of(corners).center(), up, closed(corners), false))
        .map(base -> base.moved(up.times(Making.numberOf(step, 0))));
  }

  private static List<Vec3> closed(List<Vec3> corners) {
    return Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList();
  }

  static Grip.Draft ofHeight(Making making) {
    return new Grip.Draft(
        "height",
        false,
        making.argument(0),
        making.gauge(
            step -> Optional.of(ScopeBox.of(step.after()).farSide(Axis.Y, making.near()))));
  }

  static List<Grip.Draft> ofRoof(Making making) {
    if (making.selector().equals("byHeight")) {
      return List.of(ofHeight(making));
    }
    return eave(making).stream()
        .map(
            eave ->
                new Grip.Draft(
                    "angle", false, making.argument(0), making.gauge(step -> pitch(step, eave))))
        .toList();
  }

  private static Optional<Track> pitch(Step step, Side eave) {
    double degrees = Making.numberOf(step, 0);
    return degrees >= 0 && degrees <= STEEPEST
        ? Optional.of(new Track.Arc(eave.middle(), eave.inwards(), eave.normal(), degrees))
        : Optional.empty();
  }

  /** The nearest edge of the base from which the roof rises at the angle; else the nearest. */
  private static Optional<Side> eave(Making making) {
    Mesh roof = Side.meshOf(making.step().after());
    List<Vec3> normals = roof.faces().stream().map(roof::normal).toList();
    double degrees = Making.numberOf(making.step(), 0);
    return Side.allOf(making.step().before()).stream()
        .filter(side -> side.inwards().length() > 0)
        .min(
            Comparator.<Side, Boolean>comparing(side -> !rises(side, degrees, normals))
                .thenComparing(side -> side.middle().distanceTo(making.near())));
  }

  private static boolean rises(Side side, double degrees, List<Vec3> normals) {
    Vec3 slope =
        side.normal()
            .times(Angles.cosine(degrees))
            .minus(side.inwards().times(Angles.sine(degrees)));
    return normals.stream().anyMatch(normal -> normal.distanceTo(slope) < Tolerances.SLIGHT_TILT);
  }
}
