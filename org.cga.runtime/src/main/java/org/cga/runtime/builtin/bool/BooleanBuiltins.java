package org.cga.runtime.builtin.bool;

import static org.cga.runtime.catalog.Parameter.selector;

import java.util.List;
import org.cga.runtime.builtin.inline.Inline;
import org.cga.runtime.builtin.inline.LeafMerger;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.csg.Booleans;
import org.cga.runtime.geometry.csg.SetOperation;
import org.cga.runtime.geometry.tags.MeshTags;
import org.cga.runtime.geometry.tags.TagPlace;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;

/** {@code union}, {@code subtract} and {@code intersect}. */
public final class BooleanBuiltins {
  private static final TagQuery OWN_TAGS = TagQuery.parse("bool");
  private static final Tags FIRST = Tags.of("bool.A");
  private static final Tags SECOND = Tags.of("bool.B");
  private static final Tags SEAM = Tags.of("bool.cut");

  /** In the old form, makes the current shape the second operand. */
  enum Order {
    SWAP
  }

  private BooleanBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    declare(catalog, "union", SetOperation.UNION, "all that either of two operands covers");
    declare(
        catalog,
        "subtract",
        SetOperation.DIFFERENCE,
        "what the first operand covers and the second does not");
    declare(catalog, "intersect", SetOperation.INTERSECTION, "what both of two operands cover");
  }

  private static void declare(
      Catalog.Builder catalog, String name, SetOperation operation, String result) {
    catalog
        .operation(
            name,
            "Replaces the shape with "
                + result
                + ". Each is what a sequence of operations makes of the current shape. Faces are"
                + " tagged bool.A and bool.B, and the edges where they meet bool.cut.")
        .example("extrude(10) " + name + " { Mass. | t(8, 4, 5) Mass. }")
        .block(new BlockForm.Sequences(2, 2))
        .does(call -> combine(call, operation, operand(call, 0), operand(call, 1)))
        .block(new BlockForm.Sequences(1, 1))
        .does(call -> combine(call, operation, current(call), operand(call, 0)))
        .deprecated("write " + name + " { Current. | Rule }")
        .does(
            call -> combine(call, operation, operand(call, 0), current(call)),
            selector("order", Order.class))
        .deprecated("write " + name + " { Rule | Current. }");
  }

  private static Shape operand(Call call, int index) {
    Body body = call.block(Block.Sequences.class).bodies().get(index);
    return Inline.unified(call.shape(), LeafMerger.leaves(call, call.shape(), body));
  }

  private static Shape current(Call call) {
    return Inline.unified(call.shape(), List.of(call.shape()));
  }

  private static void combine(Call call, SetOperation operation, Shape first, Shape second) {
    if (operation != SetOperation.UNION && (hasLooseElements(first) || hasLooseElements(second))) {
      call.warn(
          RunCode.NO_FACES,
          "'" + call.name() + "' drops edges and vertices that belong to no face");
    }
    Shape combined =
        LeafMerger.merged(
            first,
            List.of(first, second),
            meshes ->
                Booleans.combine(
                    operation, tagged(meshes.get(0), FIRST), tagged(meshes.get(1), SECOND), SEAM));
    call.setShape(History.detached(combined));
  }

  private static boolean hasLooseElements(Shape shape) {
    return !shape.unitMesh().looseElements().isEmpty();
  }

  private static Mesh tagged(Mesh mesh, Tags tags) {
    return MeshTags.with(MeshTags.without(mesh, OWN_TAGS, TagPlace.ALL), tags, TagPlace.FACES);
  }
}
