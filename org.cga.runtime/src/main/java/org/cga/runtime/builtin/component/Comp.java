package org.cga.runtime.builtin.component;

import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.tags.TagQuery;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** {@code comp} as an operation and as a function, its attributes, and {@code isTagged}. */
public final class Comp {
  static final Selectors SELECTORS =
      Selectors.of(Facing.class)
          .plus(StreetSide.SELECTORS)
          .plus(Selectors.of(TopologySelector.class))
          .plus(Selectors.of(RoofEdge.class));

  private enum Alignment {
    Z_UP,
    NO_ALIGN
  }

  private Comp() {}

  public static void declare(Catalog.Builder catalog) {
    Parameter kind = selector("component", ComponentKind.class);
    Parameter alignment = selector("scopeAlignment", Alignment.class).orElse(Alignment.Z_UP);
    catalog
        .operation(
            "comp",
            "Takes the shape apart into faces, edges, vertices, groups, materials or holes, and hands each to the first selector that fits.")
        .example("extrude(9) comp(f) { front : Entrance. | side : Wall. | top = Roof. }")
        .block(new BlockForm.Branches(SELECTORS, true))
        .does(Comp::split, kind, alignment);
    Declaration function =
        catalog
            .function(
                "comp",
                "An array with a value for each component; those that no selector takes get 0, false or an empty string.")
            .example("comp(fe) { all : scope.sx }");
    for (ValueType type : List.of(ValueType.FLOAT, ValueType.BOOL, ValueType.STRING)) {
      function
          .block(new BlockForm.ValueBranches(SELECTORS, type))
          .gives(type.arrayType(), call -> collect(call, type), kind, alignment);
    }
    catalog
        .function(
            "isTagged",
            "Selects the components that have a matching tag or are part of one that has; with e or v, those that have such an edge or vertex.")
        .example("comp(f) { isTagged(\"extrude.top\") : 1 }")
        .onlyInSelectors()
        .givesBool(
            call -> tested(call).anyMatch(it -> it.isTagged(TagQuery.parse(call.string(0)))),
            string("tagQuery"))
        .givesBool(
            Comp::hasTaggedPart,
            string("tagQuery"),
            selector("subcomponent", Selectors.of(ComponentKind.E, ComponentKind.V)));
    declareAttributes(catalog);
    Modify.declare(catalog, kind, alignment);
    EdgeAttributes.declare(catalog);
  }

  private static void declareAttributes(Catalog.Builder catalog) {
    catalog
        .shapeAttribute(
            "comp.sel", "The selector that took this shape in the last component split.")
        .givesString(call -> call.shape().inherited().component().selector());
    catalog
        .shapeAttribute(
            "comp.index",
            "This shape's position, from 0, among those that its selector made; -1 before any component split.")
        .givesNumber(call -> call.shape().inherited().component().index());
    catalog
        .shapeAttribute(
            "comp.total", "How many shapes the selector of the last component split made.")
        .givesNumber(call -> call.shape().inherited().component().total());
  }

  static List<Component> components(Call call) {
    boolean aligns = call.selector(1, Alignment.class) == Alignment.Z_UP;
    return new ComponentSplit(call, aligns).components(call.selector(0, ComponentKind.class));
  }

  private static void split(Call call) {
    call.subdivides();
    call.activation().noteForQueries("");
    List<Branch<Body>> branches = call.block(Block.Branches.class).branches();
    for (SelectedComponents<Body> selection :
        SelectedComponents.of(call, components(call), branches)) {
      call.runPart(selection.shape(), selection.action());
    }
  }

  private static ArrayValue collect(Call call, ValueType type) {
    List<Component> components = components(call);
    Value[] values =
        new Value[call.derivation().budget().checkArraySize(components.size(), call.span())];
    Arrays.fill(values, type.blankElement());
    List<Branch<Expression>> branches = call.block(Block.ValueBranches.class).branches();
    for (SelectedComponents<Expression> selection :
        SelectedComponents.of(call, components, branches)) {
      Value value = call.activation().evaluateFor(selection, selection.action()::value);
      selection.components().forEach(component -> values[component.index()] = value);
    }
    return ArrayValue.of(type.arrayType(), 1, values.length, index -> values[index]);
  }

  private static boolean hasTaggedPart(Call call) {
    TagQuery query = TagQuery.parse(call.string(0));
    if (call.selector(1, ComponentKind.class) == ComponentKind.E) {
      return tested(call).anyMatch(it -> it.edges().anyMatch(edge -> it.isEdgeTagged(edge, query)));
    }
    return tested(call)
        .anyMatch(it -> it.vertices().anyMatch(vertex -> it.isVertexTagged(vertex, query)));
  }

  /** Nothing for a candidate that is no component, such as the remainder of a setback. */
  private static Stream<Component> tested(Call call) {
    if (call.candidate() instanceof SelectedComponents<?> selection) {
      return selection.components().stream();
    }
    return call.candidate() instanceof Component component ? Stream.of(component) : Stream.empty();
  }
}
