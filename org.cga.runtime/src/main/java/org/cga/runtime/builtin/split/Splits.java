package org.cga.runtime.builtin.split;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.cga.runtime.builtin.split.SplitBuiltins.AdjustMode;
import org.cga.runtime.builtin.split.SplitLayout.Slot;
import org.cga.runtime.builtin.uv.UvSets;
import org.cga.runtime.closure.Block;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.cut.AreaProfile;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.tags.MeshTags;
import org.cga.runtime.geometry.tags.TagPlace;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.geometry.uv.UvAxis;
import org.cga.runtime.geometry.uv.UvRange;
import org.cga.runtime.geometry.uv.UvRuler;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;

/** The three kinds of split. A part without geometry keeps its index, but makes no shape. */
final class Splits {
  private static final TagQuery ANY_TAG = TagQuery.parse("*");

  private Splits() {}

  static void byLength(Call call) {
    Axis axis = call.selector(0, Axis.class);
    double length = Math.abs(call.shape().scope().size().get(axis));
    slice(call, call.shape(), axis, layoutAlong(call, length));
  }

  static void byArea(Call call) {
    Axis axis = call.selector(0, Axis.class);
    Shape shape =
        call.shape().withUnitMesh(MeshTags.without(call.shape().unitMesh(), ANY_TAG, TagPlace.ALL));
    CuttableShape pieces = new CuttableShape(shape);
    double area = pieces.isFlat(axis) ? 0 : pieces.mesh().area();
    double length = Math.abs(shape.scope().size().get(axis));
    AreaProfile profile = new AreaProfile(pieces.mesh(), axis);
    List<Slot> slots = new ArrayList<>();
    double start = 0;
    for (Slot slot : layoutAlong(call, area).slots()) {
      double end = slot.end() < area ? profile.coordinateAt(slot.end()) : length;
      slots.add(new Slot(slot.part(), start, end));
      start = end;
    }
    slice(call, History.detached(shape), axis, SplitIntervals.of(slots));
  }

  static void byUv(Call call) {
    call.subdivides();
    OptionalInt argument = UvSets.presentArgument(call, 2);
    if (argument.isEmpty()) {
      return;
    }
    int set = argument.getAsInt();
    UvAxis axis = call.selector(0, UvAxis.class);
    CuttableShape pieces = new CuttableShape(call.shape());
    UvRange range = UvRange.of(pieces.mesh().faces(), set, axis);
    double length = range.span();
    DoubleUnaryOperator coordinateAt = offset -> range.min() + offset;
    if (call.selector(1, UvMeasure.class) == UvMeasure.UNIT_SPACE) {
      UvRuler ruler = UvRuler.of(pieces.mesh(), set, axis);
      length = ruler.length();
      coordinateAt = ruler::coordinateAt;
    }
    List<Slot> slots = layoutAlong(call, length).slots();
    Mesh rest = pieces.mesh();
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      Mesh piece = rest;
      if (slot.end() < length) {
        double limit = coordinateAt.applyAsDouble(slot.end());
        MeshCut cut =
            MeshCut.byHeights(
                rest,
                corner -> axis.of(corner.uvs().get(set)) - limit,
                Tolerances.NEGLIGIBLE_SHARE * range.span());
        piece = cut.open(HalfSpace.BELOW);
        rest = cut.open(HalfSpace.ABOVE);
      }
      if (!piece.isEmpty()) {
        call.runPart(pieces.fitted(piece).asSplitPart(index, slots.size()), slot.part().body());
      }
    }
  }

  private static SplitIntervals layoutAlong(Call call, double length) {
    call.subdivides();
    return SplitLayout.of(call, call.block(Block.Sizes.class).pattern(), length);
  }

  private static void slice(Call call, Shape shape, Axis axis, SplitIntervals layout) {
    List<Slot> slots = layout.slots();
    Slicer slicer =
        Slicer.of(
            shape,
            axis,
            call.selector(1, AdjustMode.class),
            layout.narrowest(),
            call.derivation().meshMemo().prisms());
    // A part lies within the whole, so its extent needs no check.
    if (slicer instanceof Slicer.Stretching stretching && stretching.sharedWhole().isPresent()) {
      stretch(call.activation(), stretching, slots);
    } else {
      cut(call.activation(), slicer, slots);
    }
  }

  /** Most splits run this loop, which is apart so that Java compiles it without any cutting. */
  private static void stretch(Activation at, Slicer.Stretching slicer, List<Slot> slots) {
    Shape whole = slicer.sharedWhole().orElseThrow();
    int total = slots.size();
    IntFunction<Shape> parts =
        index -> slicer.part(slots.get(index).start(), slots.get(index).end(), index, total);
    for (int index = 0; index < total; index++) {
      at.runSlab(whole, parts, index, slots.get(index).part().body());
    }
  }

  private static void cut(Activation at, Slicer slicer, List<Slot> slots) {
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      Optional<Shape> part = slicer.next(slot.start(), slot.end(), index, slots.size());
      if (part.isPresent()) {
        at.runPart(part.get(), slot.part().body());
      }
    }
  }
}
