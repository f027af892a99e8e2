package org.cga.runtime.builtin.mesh;

import java.util.List;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Shape;

/** {@code resetGeometry}. */
final class ResetGeometry {
  private ResetGeometry() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "resetGeometry",
            "Brings back the geometry, scope and pivot of the initial shape and removes the trim"
                + " planes. Attributes, the material and projections stay.")
        .example("extrude(9) Mass. resetGeometry() offset(2, border)")
        .does(ResetGeometry::reset);
  }

  private static void reset(Call call) {
    Shape initial = call.derivation().root().shape();
    InheritedState inherited = call.shape().inherited();
    call.setShape(
        call.shape()
            .withPivot(initial.pivot())
            .withGeometry(initial.scope(), initial.unitMesh())
            .withInherited(inherited.withTrimPlanes(inherited.trimPlanes().withPlanes(List.of()))));
  }
}
