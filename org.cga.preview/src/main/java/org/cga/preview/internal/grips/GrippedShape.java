package org.cga.preview.internal.grips;

import java.util.Optional;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeMatcher;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.UiThread;
import org.cga.runtime.ShapeNode;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Tells which shape has grips. If a drag makes that vanish for a while, as a floor does from a low
 * mass, it is selected again once it returns.
 */
final class GrippedShape {
  private final LiveModel live;
  private final ShapeSelection selection;
  private Optional<InModel> held = Optional.empty();
  private boolean isDragged;

  /** A shape of a model. */
  record InModel(DerivedModel model, ShapeNode shape) {}

  GrippedShape(IServiceLocator services) {
    live = services.getService(LiveModel.class);
    selection = services.getService(ShapeSelection.class);
  }

  /** Grips belong to the present text, and to a shape that the author has selected by itself. */
  Optional<InModel> current() {
    Optional<DerivedModel> model =
        live.model()
            .filter(it -> live.state() instanceof ModelState.Derived && !it.hasBrokenRules());
    return model.flatMap(
        all ->
            selected()
                .filter(it -> all.initialShapeOf(it).isPresent())
                .map(it -> new InModel(all, it)));
  }

  private Optional<ShapeNode> selected() {
    return selection
        .current()
        .single()
        .filter(
            it ->
                it.parent().isPresent()
                    && selection.current().origin() != SelectedShapes.Origin.CARET);
  }

  void beginDrag() {
    held = current();
    isDragged = true;
  }

  /** The preview hears of the drag's last edit only after this. */
  void endDrag() {
    isDragged = false;
    UiThread.later(this::stateChanged);
  }

  void stateChanged() {
    Optional<InModel> lost = held.filter(any -> selected().isEmpty());
    if (!isDragged && !(live.state() instanceof ModelState.Deriving)) {
      held = Optional.empty();
    }
    lost.flatMap(
            old -> live.model().flatMap(now -> new ShapeMatcher(old.model, now).match(old.shape)))
        .ifPresent(found -> selection.select(SelectedShapes.of(found, SelectedShapes.Origin.KEPT)));
  }
}
