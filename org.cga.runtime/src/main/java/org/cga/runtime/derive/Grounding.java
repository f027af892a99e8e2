package org.cga.runtime.derive;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Shape;

/**
 * Lays the ground of a lot onto its terrain. Rules need the lot as one face, which cuts through
 * hills and spans hollows. So they get that, and each leaf that is still a part of it, such as a
 * lawn or a yard, is bent afterwards. What stands on the lot stays where the rules put it.
 */
final class Grounding {
  /** A leaf this far above the lot, in metres, is a marking on it. It keeps that distance. */
  private static final double HIGHEST_LIFT = 0.06;

  /** A leaf that the terrain leaves by less, in metres, stays as it is. */
  private static final double NOTICEABLE = 0.02;

  private final Relief ground;
  private final Plane plane;

  /** How far the lot's own corners lie from its plane. */
  private final double warp;

  private Grounding(Relief ground, Mesh lot) {
    this.ground = ground;
    List<Vec3> corners = lot.positionsOf(lot.faces().get(0).outline());
    plane = Plane.through(corners.get(0), upwards(lot.normal(lot.faces().get(0))));
    warp = spread(distancesOf(corners));
  }

  /** Null unless the shape is one face on a terrain. */
  static Grounding of(InitialShape lot) {
    return lot.ground()
        .filter(any -> lot.geometry().faces().size() == 1)
        .map(ground -> new Grounding(ground, lot.geometry()))
        .orElse(null);
  }

  /** The shape of a leaf that {@link #isGround is ground}. */
  Shape settled(Shape leaf) {
    Frame frame = leaf.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD);
    Mesh flat = leaf.localMesh().transformed(frame.toTransform());
    DoubleSummaryStatistics distances = distancesOf(flat.positions());
    double lift =
        spread(distances) < Tolerances.CONTACT && distances.getMin() <= HIGHEST_LIFT
            ? Math.max(0, distances.getMin())
            : 0;
    Mesh cut = Relief.onGrid(flat);
    List<Vec3> laid =
        cut.positions().stream().map(it -> it.with(Axis.Y, ground.heightAt(it) + lift)).toList();
    boolean moves =
        IntStream.range(0, laid.size())
            .anyMatch(index -> laid.get(index).distanceTo(cut.positions().get(index)) > NOTICEABLE);
    if (!moves || !laid.stream().allMatch(Vec3::isFinite)) {
      return leaf;
    }
    return leaf.fittedTo(cut.withPositions(laid.stream().map(frame::toLocal).toList()));
  }

  /**
   * Whether all its faces look up and lie in the lot. In a warped lot, a level face is a sill or a
   * step that happens to be there.
   */
  boolean isGround(Shape shape) {
    Mesh unit = shape.unitMesh();
    if (unit.faces().isEmpty() || shape.isInstanced()) {
      return false;
    }
    Frame frame = shape.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD);
    Transform toWorld = Transform.scaling(shape.scope().size()).then(frame.toTransform());
    for (Vec3 point : unit.positions()) {
      if (Math.abs(plane.signedDistance(toWorld.applyToPoint(point))) > warp + HIGHEST_LIFT) {
        return false;
      }
    }
    Mesh local = shape.localMesh();
    Vec3 up = shape.localUp();
    double leastTilt = warp > Tolerances.CONTACT ? Tolerances.SLIGHT_TILT : 0;
    return local.faces().stream()
        .map(local::normal)
        .allMatch(normal -> normal.dot(up) > 0.5 && normal.distanceTo(up) >= leastTilt);
  }

  private DoubleSummaryStatistics distancesOf(List<Vec3> points) {
    return points.stream().mapToDouble(plane::signedDistance).summaryStatistics();
  }

  private static double spread(DoubleSummaryStatistics distances) {
    return distances.getMax() - distances.getMin();
  }

  private static Vec3 upwards(Vec3 normal) {
    return normal.y() < 0 ? normal.negated() : normal;
  }
}
