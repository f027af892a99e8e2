package org.cga.runtime.builtin.component;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cga.runtime.builtin.inline.Recomposer;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.shape.Shape;

/** {@code modify}. */
final class Modify {
  private Modify() {}

  static void declare(Catalog.Builder catalog, Parameter kind, Parameter alignment) {
    catalog
        .operation(
            "modify",
            "Runs operations on selected components and joins the results with the rest of the geometry, which follows where they move.")
        .example("extrude(6) modify(f) { top : s('0.5, '0.5, 0) center(xy) }")
        .block(new BlockForm.Branches(Comp.SELECTORS, true))
        .does(Modify::modify, kind, alignment);
  }

  private static void modify(Call call) {
    Shape start = call.shape();
    List<Component> components = Comp.components(call);
    List<SelectedComponents<Body>> selections =
        SelectedComponents.of(call, components, call.block(Block.Branches.class).branches());
    if (selections.isEmpty()) {
      return;
    }
    Recomposer recomposer = new Recomposer(call);
    Set<Component> selected = new HashSet<>();
    for (SelectedComponents<Body> selection : selections) {
      selected.addAll(selection.components());
      recomposer.derive(selection.shape(), selection.action());
    }
    List<Component> others =
        components.stream().filter(component -> !selected.contains(component)).toList();
    Mesh untouched =
        untouched(components.get(0).whole, call.selector(0, ComponentKind.class), others);
    if (!untouched.isEmpty()) {
      recomposer.keep(start.fittedTo(untouched));
    }
    Shape joined = recomposer.joined();
    call.setShape(
        joined.withInherited(joined.inherited().withAttributes(start.inherited().attributes())));
  }

  /** The components that were not selected, and all that is of another dimension. */
  private static Mesh untouched(ComponentSplit whole, ComponentKind kind, List<Component> others) {
    Mesh mesh = whole.mesh();
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(mesh);
    boolean isOfFaces =
        kind == ComponentKind.F || kind == ComponentKind.G || kind == ComponentKind.M;
    boolean isOfEdges = kind == ComponentKind.E || kind == ComponentKind.FE;
    if (!isOfFaces) {
      mesh.faces().forEach(copier::addFace);
    }
    if (kind != ComponentKind.H) {
      others.forEach(component -> component.addTo(builder, copier));
    }
    if (!isOfEdges) {
      mesh.looseEdges().forEach(edge -> builder.addLooseEdge(edge.mapCorners(copier::corner)));
    }
    if (kind != ComponentKind.V && kind != ComponentKind.FV) {
      mesh.loosePoints().forEach(point -> builder.addLoosePoint(copier.corner(point)));
    }
    return builder.build();
  }
}
