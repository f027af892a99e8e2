package org.cga.runtime.builtin.massing;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.selector;

import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.offset.FaceOffset;

/** {@code offset}. */
final class OffsetOperation {
  private enum KeepFaces {
    ALL(FaceOffset.Keep.ALL),
    INSIDE(FaceOffset.Keep.POLYGONS),
    BORDER(FaceOffset.Keep.STRIPS);

    private final FaceOffset.Keep keep;

    KeepFaces(FaceOffset.Keep keep) {
      this.keep = keep;
    }
  }

  private OffsetOperation() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "offset",
            "Shrinks each face by a negative distance or grows it by a positive one, keeping sharp"
                + " corners; a tip grows by at most ten times the distance. Gives the new polygons (inside), a strip for each edge (border), or"
                + " both. If nothing would be left, the geometry stays as it is.")
        .example("offset(-2) comp(f) { inside : extrude(9) | border : extrude(3) }")
        .does(
            OffsetOperation::offset,
            number("distance"),
            selector("keepFaces", KeepFaces.class).orElse(KeepFaces.ALL));
  }

  private static void offset(Call call) {
    double distance = call.finite(0);
    FaceOffset.Keep keep = call.selector(1, KeepFaces.class).keep;
    if (Math.abs(distance) < Tolerances.NO_LENGTH || !Massing.hasFaces(call)) {
      return;
    }
    if (keep != FaceOffset.Keep.ALL) {
      call.activation().noteForQueries("");
    }
    Mesh result = FaceOffset.offset(call.shape().localMesh(), distance, keep);
    if (!result.isEmpty()) {
      call.setShape(Refit.scope(call.shape(), result, Rotation.NONE));
    }
  }
}
