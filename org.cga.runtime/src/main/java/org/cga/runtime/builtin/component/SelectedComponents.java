package org.cga.runtime.builtin.component;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.BranchChooser;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.topology.ConnectedParts;
import org.cga.runtime.program.Combination;
import org.cga.runtime.shape.ComponentOrigin;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.shape.TrimPlanes;

/**
 * Components that a branch of a block turns into one shape.
 *
 * @param action what the branch does with it
 */
record SelectedComponents<T>(List<Component> components, Shape shape, T action)
    implements Candidate {
  /** Branch by branch. A component goes to the first branch that selects it. */
  static <T> List<SelectedComponents<T>> of(
      Call call, List<Component> components, List<Branch<T>> branches) {
    BranchChooser chooser = new BranchChooser(call, branches, components.size());
    List<List<Component>> selected = new ArrayList<>();
    branches.forEach(branch -> selected.add(new ArrayList<>()));
    for (Component component : components) {
      int branch = chooser.firstFor(component);
      if (branch != BranchChooser.NONE) {
        selected.get(branch).add(component);
      }
    }
    List<SelectedComponents<T>> selections = new ArrayList<>();
    for (int position = 0; position < branches.size(); position++) {
      Branch<T> branch = branches.get(position);
      List<List<Component>> sets = combined(selected.get(position), branch.combination());
      for (int index = 0; index < sets.size(); index++) {
        ComponentOrigin origin = new ComponentOrigin(branch.label(), index, sets.size());
        Shape shape = shapeOf(sets.get(index), origin, branch.combination());
        selections.add(new SelectedComponents<>(sets.get(index), shape, branch.action()));
      }
    }
    return selections;
  }

  private static List<List<Component>> combined(
      List<Component> components, Combination combination) {
    return switch (combination) {
      case EACH -> components.stream().map(List::of).toList();
      case TOGETHER -> components.isEmpty() ? List.of() : List.of(components);
      case CONNECTED -> ConnectedParts.of(components, Component::joints);
    };
  }

  private static Shape shapeOf(
      List<Component> set, ComponentOrigin origin, Combination combination) {
    Component first = set.get(0);
    Shape shape = set.size() == 1 ? first.shape() : first.whole.shapeOf(set);
    List<TrimPlanes.TrimPlane> planes =
        combination == Combination.EACH && first instanceof FaceComponent face
            ? face.trimPlanes()
            : List.of();
    InheritedState inherited = shape.inherited();
    return shape.withInherited(
        inherited.withComponent(origin).withTrimPlanes(inherited.trimPlanes().withPlanes(planes)));
  }

  @Override
  public int index() {
    return components.get(0).index();
  }

  @Override
  public boolean is(Enum<?> selector) {
    return components.stream().anyMatch(component -> component.is(selector));
  }
}
