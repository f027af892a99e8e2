package org.cga.runtime.builtin.lot;

import static org.cga.runtime.catalog.Parameter.number;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.builtin.component.FaceEdges;
import org.cga.runtime.builtin.component.Facing;
import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.setback.Frontage;
import org.cga.runtime.geometry.setback.MeshSetback;

/** {@code shapeL}, {@code shapeU} and {@code shapeO}: setbacks by the sides of the scope. */
final class WingOperations {
  private static final int WINGS = 0;

  private WingOperations() {}

  static void declare(Catalog.Builder catalog) {
    declare(catalog, "shapeL", "front and left", "8, 10", List.of(Facing.FRONT, Facing.LEFT));
    declare(
        catalog,
        "shapeU",
        "front, right and left",
        "8, 7, 7",
        List.of(Facing.FRONT, Facing.RIGHT, Facing.LEFT));
    declare(
        catalog,
        "shapeO",
        "front, right, back and left",
        "6, 7, 6, 7",
        List.of(Facing.FRONT, Facing.RIGHT, Facing.BACK, Facing.LEFT));
  }

  private static void declare(
      Catalog.Builder catalog,
      String name,
      String sideNames,
      String exampleWidths,
      List<Facing> sides) {
    Parameter[] widths =
        sides.stream()
            .map(side -> number(Selectors.keywordOf(side) + "Width"))
            .toArray(Parameter[]::new);
    catalog
        .operation(
            name,
            "Lays wings of these widths along the edges that look to the scope's "
                + sideNames
                + ". They are the shape, and the yard is the remainder.")
        .example(name + "(" + exampleWidths + ") { shape : extrude(12) | remainder : Yard. }")
        .block(Portion.BLOCK)
        .does(call -> layWings(call, sides), widths);
  }

  private static void layWings(Call call, List<Facing> sides) {
    call.subdivides();
    if (!Massing.hasFaces(call)) {
      return;
    }
    List<Frontage> frontages = new ArrayList<>();
    for (Candidate edge : FaceEdges.of(call, 0)) {
      for (int side = 0; side < sides.size(); side++) {
        if (edge.is(sides.get(side))) {
          frontages.add(
              Frontage.ofWholeEdge(
                  edge.index(), BlockShapes.depth(call, call.number(side)), WINGS));
          break;
        }
      }
    }
    MeshSetback setback = new MeshSetback(call.shape().localMesh(), frontages);
    BlockShapes.runPortions(call, () -> setback.piecesOf(WINGS), setback::remainder);
  }
}
