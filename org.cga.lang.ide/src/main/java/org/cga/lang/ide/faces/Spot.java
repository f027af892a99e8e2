package org.cga.lang.ide.faces;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * The shape that a new rule will get: a leaf, or faces of it.
 *
 * @param faces empty for the leaf as a whole
 * @param size of that shape's scope
 * @param point where the author pointed, in that scope
 * @param upright the axis of that scope which points up, if any
 */
public record Spot(Optional<FaceKind> faces, Vec3 size, Vec3 point, Optional<Axis> upright) {
  private static final double UPRIGHT = Math.sqrt(0.5);

  /**
   * The face at a point, if the leaf is a body and there is a point; then the whole leaf. The point
   * is in model coordinates.
   */
  public static List<Spot> of(ShapeNode leaf, Optional<Vec3> point) {
    Frame scope = leaf.scope();
    Vec3 size = leaf.scopeSize();
    Optional<Vec3> local = point.map(scope::toLocal);
    Vec3 up = scope.toLocal(scope.origin().plus(Axis.Y.unit()));
    Spot whole =
        new Spot(Optional.empty(), size, local.orElse(size.times(0.5)), uprightOf(size, up));
    if (whole.isFlat() || local.isEmpty()) {
      return List.of(whole);
    }
    Mesh body = leaf.mesh().transformed(leaf.transform().then(scope.inverse().toTransform()));
    return Stream.concat(
            body.faces().stream()
                .filter(face -> body.area(face) > Tolerances.NO_AREA)
                .min(Comparator.comparingDouble(face -> distance(body, face, local.get())))
                .map(face -> onFace(body, face, local.get(), up))
                .stream(),
            Stream.of(whole))
        .toList();
  }

  /** The axes along which the shape can be cut. */
  public List<Axis> axes() {
    return axesOf(size);
  }

  public boolean isFlat() {
    return axes().size() < Axis.values().length;
  }

  static List<Axis> axesOf(Vec3 size) {
    return Stream.of(Axis.values())
        .filter(axis -> Math.abs(size.get(axis)) > Tolerances.CONTACT)
        .toList();
  }

  private static Optional<Axis> uprightOf(Vec3 size, Vec3 up) {
    return axesOf(size).stream().filter(axis -> up.get(axis) > UPRIGHT).findFirst();
  }

  private static double distance(Mesh body, Face face, Vec3 point) {
    return Math.abs(
        Plane.through(body.position(face.outline().get(0)), body.normal(face))
            .signedDistance(point));
  }

  /** As {@code comp(f)} has it: x runs along the first edge, and z along the normal. */
  private static Spot onFace(Mesh body, Face face, Vec3 point, Vec3 up) {
    List<Vec3> outline = body.positionsOf(face.outline());
    Vec3 x = outline.get(1).minus(outline.get(0)).normalized();
    Vec3 y = body.normal(face).cross(x);
    UnaryOperator<Vec3> flat = it -> new Vec3(it.dot(x), it.dot(y), 0);
    Bounds box = Mesh.polygon(outline.stream().map(flat).toList()).bounds();
    Vec3 size = box.max().minus(box.min());
    return new Spot(
        Optional.of(FaceKind.of(body.normal(face))),
        size,
        flat.apply(point).minus(box.min()),
        uprightOf(size, flat.apply(up)));
  }
}
