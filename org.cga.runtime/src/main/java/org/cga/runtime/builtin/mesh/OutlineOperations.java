package org.cga.runtime.builtin.mesh;

import static org.cga.runtime.catalog.Parameter.number;

import java.util.List;
import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.cleanup.MeshEditor;
import org.cga.runtime.geometry.cleanup.VertexMerger;
import org.cga.runtime.geometry.convex.Convexifier;
import org.cga.runtime.geometry.outline.Rectifier;
import org.cga.runtime.geometry.outline.Silhouette;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.Shape;

/** {@code convexify}, {@code deleteHoles}, {@code footprint} and {@code rectify}. */
final class OutlineOperations {
  private OutlineOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "convexify",
            "Cuts concave faces into convex ones by continuing edges from their concave corners,"
                + " shortest cut first. With a length, only shorter cuts are made.")
        .example("shapeL(8, 8) { shape : convexify() comp(f) { all : extrude(6) } }")
        .does(call -> convexify(call, Double.POSITIVE_INFINITY))
        .does(call -> convexify(call, call.finite(0)), number("maxLength"));
    catalog
        .operation("deleteHoles", "Fills the holes in all faces.")
        .example("shapeO(5, 5, 5, 5) { shape : deleteHoles() }")
        .does(OutlineOperations::deleteHoles);
    catalog
        .operation(
            "footprint",
            "Replaces the geometry with its shadow along the y axis, on the floor of the scope.")
        .example("roofHip(30, 1) footprint()")
        .does(OutlineOperations::footprint);
    catalog
        .operation(
            "rectify",
            "Makes edges parallel to the scope's axes if they are off by less than the angle, which"
                + " is at most 45 degrees. Meant for flat shapes.")
        .example("rectify(10)")
        .does(OutlineOperations::rectify, number("angle"));
  }

  private static void convexify(Call call, double maxLength) {
    if (Massing.hasFaces(call)) {
      Shape shape = call.shape();
      call.setShape(shape.withLocalMesh(Convexifier.convexify(shape.localMesh(), maxLength)));
    }
  }

  private static void deleteHoles(Call call) {
    Mesh mesh = call.shape().unitMesh();
    List<Face> filled =
        mesh.faces().stream()
            .map(face -> new Face(face.outline(), List.of(), face.surface()))
            .toList();
    call.setShape(call.shape().withUnitMesh(MeshEditor.withFaces(mesh, filled)));
  }

  private static void footprint(Call call) {
    Mesh footprint = Silhouette.of(call.shape().localMesh());
    if (footprint.isEmpty()) {
      call.warn(
          RunCode.NO_FACES, "'footprint' finds no area when it looks along the scope's y axis");
    }
    call.setShape(Refit.scope(call.shape(), footprint, Rotation.NONE));
  }

  private static void rectify(Call call) {
    Mesh squared = Rectifier.rectify(call.shape().localMesh(), MeshBuiltins.within(call, 0, 0, 45));
    call.setShape(
        Refit.scope(
            call.shape(), VertexMerger.merge(squared, Tolerances.NO_LENGTH), Rotation.NONE));
  }
}
