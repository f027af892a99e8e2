package org.cga.runtime.builtin.lot;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.perComponent;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.cga.runtime.builtin.component.FaceEdges;
import org.cga.runtime.builtin.uv.UvSets;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.setback.AreaSearch;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.ComponentOrigin;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.ValueType;

/** {@code setback}, {@code setbackPerEdge} and {@code setbackToArea}. */
final class SetbackOperations {
  private static final Parameter UV_SET = number("uvSet").orElse(0);

  /** A face edge as {@code comp(fe) { all : ... }} would hand it to an expression. */
  private record OneOfAll(Candidate edge, int total) implements Candidate {
    @Override
    public int index() {
      return edge.index();
    }

    @Override
    public boolean is(Enum<?> selector) {
      return edge.is(selector);
    }

    @Override
    public Shape shape() {
      Shape shape = edge.shape();
      return shape.withInherited(
          shape.inherited().withComponent(new ComponentOrigin("all", index(), total)));
    }
  }

  private SetbackOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "setback",
            "Takes a strip off the selected edges of each face, to one depth or to one for each"
                + " face edge, which leaves holes as they are. A branch gets the strips of its edges joined; an earlier branch"
                + " wins where they overlap, and remainder gets the rest.")
        .example("setback(4) { street.front : Garden. | remainder : extrude(9) }")
        .block(SetbackBlock.FORM)
        .does(SetbackOperations::byOneDistance, number("distance"), UV_SET)
        .does(SetbackOperations::byListedDistances, distances("distances"), UV_SET);
    catalog
        .operation(
            "setbackPerEdge",
            "As setback, with the distance worked out anew on each face edge as if comp(fe) had made it.")
        .example("setbackPerEdge(scope.sx / 10) { all = Garden. | remainder : extrude(9) }")
        .block(SetbackBlock.FORM)
        .does(SetbackOperations::perEdge, perComponent("distance", FaceEdges.SELECTORS), UV_SET);
    Parameter area = number("area");
    Parameter least = distances("minDistances");
    IntToDoubleFunction unlimited = edge -> Double.POSITIVE_INFINITY;
    catalog
        .operation(
            "setbackToArea",
            "As setback, with all distances grown by one amount until the remainder has the area."
                + " Arrays give each face edge the distance to start from and the one to stop at.")
        .example("setbackToArea(geometry.area * 0.4) { all = Garden. | remainder : extrude(9) }")
        .block(SetbackBlock.FORM)
        .does(call -> toArea(call, 1, edge -> 0, unlimited), area, UV_SET)
        .does(call -> toArea(call, 2, listed(call, 1), unlimited), area, least, UV_SET)
        .does(
            call -> toArea(call, 3, listed(call, 1), listed(call, 2)),
            area,
            least,
            distances("maxDistances"),
            UV_SET);
  }

  private static Parameter distances(String name) {
    return Parameter.of(name, ValueType.FLOAT_ARRAY);
  }

  private static void byOneDistance(Call call) {
    double depth = BlockShapes.depth(call, call.number(0));
    new SetbackBlock(call, edges(call, 1)).run(edge -> depth);
  }

  private static void byListedDistances(Call call) {
    new SetbackBlock(call, edges(call, 1)).run(listed(call, 0));
  }

  private static void perEdge(Call call) {
    List<Candidate> edges = edges(call, 1);
    double[] depths =
        edges.stream()
            .mapToDouble(edge -> call.numberFor(0, new OneOfAll(edge, edges.size())))
            .toArray();
    new SetbackBlock(call, edges).run(listed(call, FloatArray.of(depths)));
  }

  private static void toArea(
      Call call, int uvSetArgument, IntToDoubleFunction least, IntToDoubleFunction most) {
    double area = call.finite(0);
    if (area <= 0) {
      call.warn(
          RunCode.OUT_OF_RANGE,
          "'setbackToArea' needs an area above 0; it sets back as far as it may");
    }
    SetbackBlock block = new SetbackBlock(call, edges(call, uvSetArgument));
    DoubleFunction<IntToDoubleFunction> depthsAfter =
        growth -> edge -> Math.min(least.applyAsDouble(edge) + growth, most.applyAsDouble(edge));
    double growth =
        AreaSearch.distanceFor(
            area,
            tried -> block.setBack(depthsAfter.apply(tried)).remainderArea(),
            call.shape().localMesh().bounds().size().length());
    block.run(depthsAfter.apply(growth));
  }

  private static IntToDoubleFunction listed(Call call, int argument) {
    return listed(call, call.numbers(argument));
  }

  /** Edges past the end get no distance. Nor do those of holes, as in CityEngine's results. */
  private static IntToDoubleFunction listed(Call call, FloatArray distances) {
    List<FaceEdge> edges = Topology.of(call.shape().unitMesh()).faceEdges();
    return edge ->
        edge < distances.size() && edges.get(edge).ring() == 0
            ? BlockShapes.depth(call, distances.get(edge))
            : 0;
  }

  private static List<Candidate> edges(Call call, int uvSetArgument) {
    return FaceEdges.of(call, UvSets.argument(call, uvSetArgument).orElse(0));
  }
}
