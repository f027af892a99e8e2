package org.cga.runtime.builtin.lot;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.size;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.builtin.split.SplitLayout;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.PieceMesher;
import org.cga.runtime.geometry.setback.Frontage;
import org.cga.runtime.geometry.setback.MeshSetback;
import org.cga.runtime.geometry.setback.Perimeter;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.BoolArray;
import org.cga.runtime.value.ValueType;

/** {@code splitAndSetbackPerimeter}. */
final class PerimeterOperation {
  /** The whole shape, numbered as one section, for working out that section's depth. */
  private record Section(int index, Shape shape) implements Candidate {
    @Override
    public boolean is(Enum<?> selector) {
      return false;
    }
  }

  private PerimeterOperation() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "splitAndSetbackPerimeter",
            "Splits the way round the face edges into sections and sets each back by its own depth;"
                + " the deeper wins where they overlap. The way may start at another edge and take"
                + " in only the edges that a mask selects.")
        .example(
            "splitAndSetbackPerimeter(0) { ~12 : 6 : extrude(rand(6, 15)) }* { remainder : Yard. }")
        .block(new BlockForm.Sizes(true))
        .does(call -> divide(call, 0, edge -> true), size("splitOffset"))
        .does(
            PerimeterOperation::divideMasked,
            size("splitOffset"),
            number("firstEdgeIndex"),
            Parameter.of("selectedEdgesMask", ValueType.BOOL_ARRAY));
  }

  private static void divideMasked(Call call) {
    BoolArray mask = call.bools(2);
    divide(call, (int) call.finite(1), edge -> edge < mask.size() && mask.get(edge));
  }

  private static void divide(Call call, int firstEdge, IntPredicate isSelected) {
    call.subdivides();
    if (!Massing.hasFaces(call)) {
      return;
    }
    Mesh mesh = call.shape().localMesh();
    Perimeter perimeter = new Perimeter(mesh, firstEdge, isSelected);
    double offset = call.size(0, perimeter.length());
    Block.Sizes block = call.block(Block.Sizes.class);
    List<SplitLayout.Slot> slots =
        SplitLayout.of(call, block.pattern(), perimeter.length()).slots();
    double[] depths = depthsOf(call, slots);
    int[] parts = ranksByDepth(depths);
    List<Frontage> frontages = new ArrayList<>();
    for (int index = 0; index < slots.size(); index++) {
      SplitLayout.Slot slot = slots.get(index);
      frontages.addAll(
          perimeter.section(offset + slot.start(), slot.size(), depths[index], parts[index]));
    }
    MeshSetback setback = new MeshSetback(mesh, frontages);
    for (int index = 0; index < slots.size(); index++) {
      List<FacePiece> pieces = setback.piecesOf(parts[index]);
      if (!pieces.isEmpty()) {
        Shape section = BlockShapes.shapeOf(call, PieceMesher.meshOf(pieces));
        call.runPart(section.asSplitPart(index, slots.size()), slots.get(index).part().body());
      }
    }
    List<FacePiece> rest = setback.remainder();
    if (block.remainder().isPresent() && !rest.isEmpty()) {
      call.runPart(BlockShapes.shapeOf(call, PieceMesher.meshOf(rest)), block.remainder().get());
    }
  }

  private static double[] depthsOf(Call call, List<SplitLayout.Slot> slots) {
    double[] depths = new double[slots.size()];
    for (int index = 0; index < depths.length; index++) {
      Expression depth = slots.get(index).part().depth().orElseThrow();
      Section section = new Section(index, call.shape().asSplitPart(index, depths.length));
      depths[index] =
          BlockShapes.depth(call, call.activation().evaluateFor(section, depth::number));
    }
    return depths;
  }

  /** For each section, its place when the deepest come first and equal ones keep their order. */
  private static int[] ranksByDepth(double[] depths) {
    List<Integer> order =
        IntStream.range(0, depths.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> -depths[index]))
            .toList();
    int[] ranks = new int[depths.length];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[order.get(rank)] = rank;
    }
    return ranks;
  }
}
