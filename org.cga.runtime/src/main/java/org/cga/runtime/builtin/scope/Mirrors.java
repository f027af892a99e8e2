package org.cga.runtime.builtin.scope;

import static org.cga.runtime.catalog.Parameter.bool;

import java.util.function.BiFunction;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;

/** {@code mirror}, {@code mirrorScope} and {@code reverseNormals}. */
final class Mirrors {
  private Mirrors() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation("mirror", "Flips the geometry within its scope, along the chosen axes.")
        .example("shapeL(8, 8) { shape : extrude(6) mirror(true, false, false) }")
        .does(
            call -> flipEach(call, Mirrors::mirrored), bool("xFlip"), bool("yFlip"), bool("zFlip"));
    catalog
        .operation(
            "mirrorScope",
            "Lets the scope run from its other end along the chosen axes, where its size changes sign. The geometry stays put.")
        .example("mirrorScope(true, false, false)")
        .does(call -> flipEach(call, Refit::mirrored), bool("xFlip"), bool("yFlip"), bool("zFlip"));
    catalog
        .operation(
            "reverseNormals",
            "Turns all faces over. Each keeps its first edge, and the scope stays.")
        .example("reverseNormals()")
        .does(
            call -> call.setShape(call.shape().withUnitMesh(turnedOver(call.shape().unitMesh()))));
  }

  private static void flipEach(Call call, BiFunction<Shape, Axis, Shape> flip) {
    int argument = 0;
    for (Axis axis : Axis.values()) {
      if (call.bool(argument++)) {
        call.setShape(flip.apply(call.shape(), axis));
      }
    }
  }

  private static Shape mirrored(Shape shape, Axis axis) {
    Mesh mesh = shape.unitMesh();
    boolean isFlat = shape.scope().size().get(axis) == 0;
    double middle = isFlat ? mesh.bounds().center().get(axis) : 0.5;
    Shape mirrored =
        shape.withUnitMesh(turnedOver(mesh.transformed(Refit.reflection(axis, middle))));
    return History.mirrored(shape, mirrored, axis);
  }

  private static Mesh turnedOver(Mesh mesh) {
    if (mesh.looseEdges().isEmpty() && mesh.loosePoints().isEmpty()) {
      return mesh.mapFaces(Face::reversed);
    }
    // Reversing a face negates its normals, so those of faces are negated twice beforehand.
    return mesh.mapCorners(Mirrors::negated)
        .mapFaces(face -> face.mapCorners(Mirrors::negated).reversed());
  }

  private static Corner negated(Corner corner) {
    return corner.withNormal(corner.normal().negated());
  }
}
