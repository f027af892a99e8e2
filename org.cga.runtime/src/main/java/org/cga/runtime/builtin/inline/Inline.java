package org.cga.runtime.builtin.inline;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.csg.Booleans;
import org.cga.runtime.shape.Displacement;
import org.cga.runtime.shape.Shape;

/** The operation behind the keyword {@code inline}. */
public final class Inline {
  private enum Strategy {
    APPEND,
    UNIFY,
    RECOMPOSE
  }

  private Inline() {}

  public static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "inline",
            "Derives a rule or operations at once and goes on with their leaves as one shape: side by side, united, or joined again where they were cut.")
        .example("inline(recompose) split(x) { 10 : Part. | ~1 : t(0, 2, 0) Part. }")
        .block(new BlockForm.Sequences(1, 1))
        .does(
            Inline::inline,
            Parameter.selector("geometryMergeStrategy", Strategy.class).orElse(Strategy.APPEND));
  }

  private static void inline(Call call) {
    Shape start = call.shape();
    Body body = call.block(Block.Sequences.class).bodies().get(0);
    call.setShape(
        switch (call.selector(0, Strategy.class)) {
          case APPEND -> appended(start, LeafMerger.leaves(call, start, body));
          case UNIFY -> unified(start, LeafMerger.leaves(call, start, body));
          case RECOMPOSE -> recomposed(call, body);
        });
  }

  private static Shape appended(Shape start, List<Shape> leaves) {
    if (leaves.size() == 1) {
      return leaves.get(0);
    }
    Shape merged = LeafMerger.merged(start, leaves, Mesh::concat);
    if (!start.inherited().history().isKept()) {
      return merged;
    }
    int earlierMoves = start.inherited().history().moves().size();
    List<Vec3> origins = new ArrayList<>();
    for (Shape leaf : leaves) {
      List<Displacement> moves = leaf.inherited().history().moves();
      List<Vec3> positions = leaf.objectMesh().positions();
      for (int step = moves.size() - 1; step >= earlierMoves; step--) {
        positions = moves.get(step).undo(positions);
      }
      origins.addAll(positions);
    }
    return LeafMerger.withOrigins(merged, origins);
  }

  /** The union of all bodies in the leaves that operations made of a shape. */
  public static Shape unified(Shape start, List<Shape> leaves) {
    return LeafMerger.merged(leaves.size() == 1 ? leaves.get(0) : start, leaves, Booleans::unify);
  }

  private static Shape recomposed(Call call, Body body) {
    Recomposer recomposer = new Recomposer(call);
    recomposer.derive(call.shape(), body);
    return recomposer.onlyLeafOrJoined();
  }
}
