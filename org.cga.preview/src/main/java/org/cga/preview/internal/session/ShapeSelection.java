package org.cga.preview.internal.session;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Level;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;

/**
 * What is selected in all views: shapes of the trees, the initial shapes that they come from, and a
 * layer. The initial shapes stay selected while the caret or the debugger lights up others.
 */
public final class ShapeSelection {
  private final PreviewEvents events;
  private final PreviewInput input;
  private final LiveModel live;
  private SelectedShapes current = SelectedShapes.NONE;
  private List<ShapeKey> keys = List.of();
  private Optional<Target.WholeLayer> layer = Optional.empty();

  public ShapeSelection(PreviewEvents events, PreviewInput input, LiveModel live) {
    this.events = events;
    this.input = input;
    this.live = live;
    input.onClear(
        () -> {
          current = SelectedShapes.NONE;
          keys = List.of();
          layer = Optional.empty();
        });
    live.onSuccession(this::carryOver);
  }

  public SelectedShapes current() {
    return current;
  }

  /** Those that the live model has. The others are selected again if they return. */
  public List<DerivedShape> initialShapes() {
    return live.model().map(model -> find(model, keys)).orElse(List.of());
  }

  /** The layer that was last selected, or that of the first selected shape. */
  public Optional<String> layer() {
    return layer.map(Target.WholeLayer::name);
  }

  /** The selected shapes that take rules, else the selected layer, else the first that does. */
  public Optional<Target> target() {
    List<String> ruled =
        input.document().layers().stream()
            .filter(it -> it.source().takesRules())
            .map(Layer::name)
            .toList();
    List<ShapeKey> shapes =
        initialShapes().stream()
            .map(DerivedShape::key)
            .filter(it -> ruled.contains(it.layer()))
            .toList();
    if (!shapes.isEmpty()) {
      return Optional.of(new Target.Shapes(shapes));
    }
    return layer
        .filter(it -> ruled.contains(it.name()))
        .or(
            () ->
                ruled.stream().findFirst().map(it -> new Target.WholeLayer(it, Level.Scope.LAYER)))
        .map(Target.class::cast);
  }

  public void select(SelectedShapes chosen) {
    current = chosen;
    if (chosen.origin() == SelectedShapes.Origin.CARET
        || chosen.origin() == SelectedShapes.Origin.KEPT) {
      events.fire(PreviewEvents.Change.SELECTION);
      return;
    }
    setKeys(
        chosen.shapes().stream()
            .flatMap(shape -> live.model().flatMap(model -> model.initialShapeOf(shape)).stream())
            .map(DerivedShape::key)
            .distinct()
            .toList());
  }

  public void selectInitialShapes(Collection<ShapeKey> shapes) {
    current = live.model().map(model -> whole(model, shapes)).orElse(SelectedShapes.NONE);
    setKeys(List.copyOf(shapes));
  }

  /** Selects a layer, and no shape. */
  public void selectLayer(Target.WholeLayer chosen) {
    layer = Optional.of(chosen);
    selectInitialShapes(List.of());
  }

  private void setKeys(List<ShapeKey> shapes) {
    keys = shapes;
    if (!keys.isEmpty()) {
      layer = Optional.of(new Target.WholeLayer(keys.get(0).layer(), Level.Scope.LAYER));
    }
    events.fire(PreviewEvents.Change.SELECTION);
    if (keys.size() == 1 && initialShapes().stream().anyMatch(DerivedShape::isSimplified)) {
      live.showInDetail(keys.get(0));
    }
  }

  /** Where a selected part is gone from a scene's shape, the whole shape takes its place. */
  private void carryOver(DerivedModel old, DerivedModel next) {
    SelectedShapes before = current;
    if (before.origin() != SelectedShapes.Origin.SCENE) {
      current = before.carriedOver(old, next);
    }
    boolean isLost =
        current.shapes().isEmpty()
            && !before.shapes().isEmpty()
            && before.origin() != SelectedShapes.Origin.CARET;
    if (before.origin() == SelectedShapes.Origin.SCENE || (isLost && next.request().isScene())) {
      current = whole(next, keys);
    }
  }

  /** Some initial shapes of a model, as a selection. */
  public static SelectedShapes whole(DerivedModel model, Collection<ShapeKey> shapes) {
    return new SelectedShapes(
        DerivedModel.rootsOf(find(model, shapes)), SelectedShapes.Origin.SCENE);
  }

  private static List<DerivedShape> find(DerivedModel model, Collection<ShapeKey> shapes) {
    return shapes.stream().flatMap(key -> model.find(key).stream()).toList();
  }
}
