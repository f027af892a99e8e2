package org.cga.runtime.shape;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.recomposition.Warp;

/**
 * One displacement of a shape's geometry, in object coordinates. It is equal only to itself, so
 * that the parts of a shape that was moved know that they were moved together.
 */
public final class Displacement {
  private final List<Vec3> before;
  private final List<Vec3> after;
  private final UnaryOperator<Vec3> undoAnywhere;

  private Displacement(List<Vec3> before, List<Vec3> after, UnaryOperator<Vec3> undoAnywhere) {
    this.before = before;
    this.after = after;
    this.undoAnywhere = undoAnywhere;
  }

  /** Between two shapes that have the same mesh in different scopes. */
  static Displacement between(Shape from, Shape to) {
    Frame fromFrame = from.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT);
    Frame toFrame = to.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT);
    Vec3 was = from.scope().size();
    Vec3 is = to.scope().size();
    Vec3 stretch = new Vec3(ratio(was.x(), is.x()), ratio(was.y(), is.y()), ratio(was.z(), is.z()));
    return new Displacement(
        from.objectMesh().positions(),
        to.objectMesh().positions(),
        point -> fromFrame.toOuter(toFrame.toLocal(point).times(stretch)));
  }

  private static double ratio(double was, double is) {
    return was == 0 || is == 0 ? 1 : was / is;
  }

  /** From a shape to its mirror image along an axis of its scope. */
  static Displacement mirroring(Shape from, Shape to, Axis axis) {
    List<Vec3> before = from.objectMesh().positions();
    List<Vec3> after = to.objectMesh().positions();
    Frame scope = from.frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT);
    Plane mirror =
        Plane.through(
            before.get(0).towards(after.get(0), 0.5), scope.rotation().apply(axis.unit()));
    return new Displacement(
        before,
        after,
        point -> point.minus(mirror.normal().times(2 * mirror.signedDistance(point))));
  }

  /** Of each vertex on its own way. */
  public static Displacement deforming(List<Vec3> before, Mesh after) {
    return new Displacement(before, after.positions(), new Warp(after, before)::undo);
  }

  /** Where the vertices of the moved mesh, or of one that was made of it, were before. */
  public List<Vec3> undo(List<Vec3> positions) {
    // Going by index also undoes a collapse, where positions no longer tell vertices apart.
    boolean isSameMesh =
        positions.size() == after.size()
            && IntStream.range(0, after.size())
                .allMatch(
                    vertex ->
                        positions.get(vertex).distanceTo(after.get(vertex)) < Tolerances.NO_LENGTH);
    return isSameMesh ? before : positions.stream().map(undoAnywhere).toList();
  }
}
