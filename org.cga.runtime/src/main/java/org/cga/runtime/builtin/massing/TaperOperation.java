package org.cga.runtime.builtin.massing;

import static org.cga.runtime.catalog.Parameter.number;

import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.roof.Pitch;
import org.cga.runtime.geometry.roof.Pyramid;
import org.cga.runtime.shape.Shape;

/** {@code taper}. */
final class TaperOperation {
  private static final Tags BOTTOM = Tags.of("taper.bottom");
  private static final Tags SIDE = Tags.of("taper.side");

  private TaperOperation() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "taper",
            "Replaces the geometry with a pyramid on its first face. A negative height points it"
                + " downwards, and makes scope.sy negative.")
        .example("taper(12)")
        .does(TaperOperation::taper, number("height"));
  }

  private static void taper(Call call) {
    double height = call.finite(0);
    if (!Massing.hasFaces(call)) {
      return;
    }
    Mesh mesh = Massing.untagged(call.shape(), "taper");
    BaseFace baseFace = BaseFace.of(mesh, mesh.faces().get(0));
    BodyBuilder bodies = new BodyBuilder(part -> part == FaceRole.BOTTOM ? BOTTOM : SIDE);
    if (baseFace.hasArea()) {
      Pyramid.add(bodies, baseFace, new Pitch.Height(height));
    } else {
      bodies.addBare(baseFace);
    }
    Shape tapered = Massing.standing(call.shape(), bodies.build(), Massing.firstNormal(mesh));
    call.setShape(height < 0 ? Refit.mirrored(tapered, Axis.Y) : tapered);
  }
}
