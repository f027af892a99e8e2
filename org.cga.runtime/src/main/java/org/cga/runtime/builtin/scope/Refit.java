package org.cga.runtime.builtin.scope;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Roundoff;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/**
 * Gives a shape a new scope or pivot around geometry that stays where it is. Meshes, axes and
 * frames are given in the shape's present scope system.
 */
public final class Refit {
  private Refit() {}

  /** Axes with y along a unit vector, and x as near to the present one as that allows. */
  public static Rotation upright(Vec3 up) {
    return withAxis(Axis.Y, up, Axis.X);
  }

  /**
   * Axes of which one is given as a unit vector, and another is as near to its present direction as
   * that allows. If it cannot be kept at all, the third is kept.
   */
  static Rotation withAxis(Axis given, Vec3 direction, Axis kept) {
    Axis third = given.next() == kept ? kept.next() : given.next();
    Axis second =
        kept.unit().perpendicularPart(direction).length() < Tolerances.PARALLEL ? third : kept;
    Map<Axis, Vec3> axes = new EnumMap<>(Axis.class);
    axes.put(given, direction);
    axes.put(second, second.unit().perpendicularPart(direction).normalized());
    Axis last = second == kept ? third : kept;
    axes.put(last, axes.get(last.next()).cross(axes.get(last.next().next())));
    return new Rotation(axes.get(Axis.X), axes.get(Axis.Y), axes.get(Axis.Z));
  }

  /** The scope becomes the mesh's bounding box along the axes. The pivot stays. */
  public static Shape scope(Shape shape, Mesh mesh, Rotation axes) {
    return scope(shape, mesh, axes, 0);
  }

  /** As above; a size that differs from {@code knownSize} only by rounding becomes exactly that. */
  public static Shape scope(Shape shape, Mesh mesh, Rotation axes, double knownSize) {
    Frame frame = new Frame(Vec3.ZERO, Roundoff.removed(axes));
    FittedMesh fitted = FittedMesh.of(inFrame(mesh, frame));
    Rotation rotation = Roundoff.removed(frame.rotation().then(shape.scope().rotation()));
    Vec3 corner = shape.scope().translation().plus(rotation.apply(fitted.corner()));
    Scope scope = new Scope(corner, rotation, exactSizes(fitted.size(), shape, knownSize));
    return shape.withGeometry(scope, fitted.unitMesh());
  }

  /** The pivot moves to the frame, and the scope becomes the mesh's bounding box along its axes. */
  public static Shape pivot(Shape shape, Mesh mesh, Frame target) {
    Frame frame = new Frame(target.origin(), Roundoff.removed(target.rotation()));
    FittedMesh fitted = FittedMesh.of(inFrame(mesh, frame));
    Scope scope =
        new Scope(
            Roundoff.removed(fitted.corner()), Rotation.NONE, exactSizes(fitted.size(), shape, 0));
    return shape.withPivot(inObject(shape, frame)).withGeometry(scope, fitted.unitMesh());
  }

  /** The scope becomes the bounding box along the axes, and the pivot moves to its origin. */
  static Shape pivotInCorner(Shape shape, Mesh mesh, Rotation axes) {
    Shape fitted = scope(shape, mesh, axes);
    Scope scope = new Scope(Vec3.ZERO, Rotation.NONE, fitted.scope().size());
    return fitted.withPivot(inObject(fitted, Frame.IDENTITY)).withScope(scope);
  }

  /** The scope starts at its far side along an axis, and its size there changes sign. */
  public static Shape mirrored(Shape shape, Axis axis) {
    Vec3 size = shape.scope().size();
    if (size.get(axis) == 0) {
      return shape;
    }
    Scope scope =
        shape
            .scope()
            .moved(Vec3.ZERO.with(axis, size.get(axis)))
            .withSize(size.with(axis, -size.get(axis)));
    return shape.withGeometry(scope, shape.unitMesh().transformed(reflection(axis, 0.5)));
  }

  /** The reflection in the plane that crosses an axis at {@code middle}. */
  static Transform reflection(Axis axis, double middle) {
    return Transform.scaling(Vec3.ONE.with(axis, -1))
        .then(Transform.translation(Vec3.ZERO.with(axis, 2 * middle)));
  }

  static Frame inObject(Shape shape, Frame inScope) {
    Frame frame = inScope.within(shape.scope().frame()).within(shape.pivot());
    return new Frame(frame.origin(), Roundoff.removed(frame.rotation()));
  }

  static Mesh inFrame(Mesh mesh, Frame frame) {
    Vec3[] positions = new Vec3[mesh.positions().size()];
    Arrays.setAll(positions, vertex -> frame.toLocal(mesh.positions().get(vertex)));
    Frame turn = new Frame(Vec3.ZERO, frame.rotation().inverse());
    return mesh.withPositions(List.of(positions)).withNormalsTransformed(turn.toTransform());
  }

  private static Vec3 exactSizes(Vec3 sizes, Shape before, double knownSize) {
    Vec3 old = before.scope().size();
    double[] known = {knownSize, old.y(), old.x(), old.z()};
    return new Vec3(
        exactSize(sizes.x(), known), exactSize(sizes.y(), known), exactSize(sizes.z(), known));
  }

  /** A size that a rule has given must come back to the last bit, even if it is 3 * 3.2. */
  private static double exactSize(double size, double[] known) {
    for (double candidate : known) {
      if (Roundoff.areEqual(size, Math.abs(candidate))) {
        return Math.abs(candidate);
      }
    }
    return Roundoff.removed(size);
  }
}
