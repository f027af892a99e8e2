package org.cga.runtime.builtin.lot;

import static org.cga.runtime.catalog.Parameter.selector;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.PieceMesher;
import org.cga.runtime.geometry.rectangle.InnerRectangle;

/** {@code innerRectangle} and the old {@code innerRect}. */
final class InnerRectangleOperation {
  private enum Alignment {
    SCOPE,
    EDGE
  }

  private InnerRectangleOperation() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "innerRectangle",
            "Finds the largest rectangle in each face, parallel to the scope's axes or to one of the"
                + " longer edges. It is the shape, and what surrounds it is the remainder.")
        .example(
            "primitiveDisk(5) innerRectangle(edge) { shape : extrude(9) | remainder = Garden. }")
        .block(Portion.BLOCK)
        .does(InnerRectangleOperation::divide, selector("alignment", Alignment.class));
    catalog
        .operation(
            "innerRect",
            "Replaces each face with the largest rectangle in it along the scope's axes.")
        .example("innerRect()")
        .does(InnerRectangleOperation::replace)
        .deprecated("write innerRectangle(scope) { shape = ... }");
  }

  private static void divide(Call call) {
    List<InnerRectangle> found = find(call, call.selector(0, Alignment.class));
    BlockShapes.runPortions(
        call,
        () -> rectangles(found),
        () -> found.stream().flatMap(inner -> inner.remainder().stream()).toList());
  }

  private static void replace(Call call) {
    call.setShape(
        BlockShapes.shapeOf(call, PieceMesher.meshOf(rectangles(find(call, Alignment.SCOPE)))));
  }

  private static List<InnerRectangle> find(Call call, Alignment alignment) {
    if (!Massing.hasFaces(call)) {
      return List.of();
    }
    Mesh mesh = call.shape().localMesh();
    List<InnerRectangle> found = new ArrayList<>();
    for (Face face : mesh.faces()) {
      call.derivation().budget().stopIfCancelled();
      found.add(
          alignment == Alignment.SCOPE
              ? InnerRectangle.alongAxes(mesh, face)
              : InnerRectangle.alongAnEdge(mesh, face));
    }
    return found;
  }

  private static List<FacePiece> rectangles(List<InnerRectangle> found) {
    return found.stream().flatMap(inner -> inner.rectangle().stream()).toList();
  }
}
