package org.cga.preview.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.widgets.FileDrops;
import org.cga.render.scene.Pick;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Mesh;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;
import org.cga.scene.live.DerivedShape;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Selects shapes in a viewport by a click or a box, and takes rule files that are dropped on it. In
 * a scene, a click selects a whole initial shape, and a second one the leaf.
 */
final class Picking {
  private static final Color INK = new Color(224, 120, 30);
  private static final int VEIL = 40;

  private final Viewport viewport;
  private final Supplier<Optional<DerivedModel>> shown;
  private final LiveModel live;
  private final ShapeSelection selection;
  private Optional<Rectangle> box = Optional.empty();

  Picking(Viewport viewport, Supplier<Optional<DerivedModel>> shown, IServiceLocator services) {
    this.viewport = viewport;
    this.shown = shown;
    live = services.getService(LiveModel.class);
    selection = services.getService(ShapeSelection.class);
    viewport.canvas().addListener(SWT.Paint, event -> box.ifPresent(it -> paint(event.gc, it)));
    SelectionChoices choices = services.getService(SelectionChoices.class);
    FileDrops.accept(
        viewport.canvas(),
        (file, place) -> {
          aimAt(place);
          choices.drop(file);
        });
  }

  void click(Point place, boolean toggles) {
    Optional<ShapeNode> leaf = leafAt(place);
    Optional<DerivedShape> shape = leaf.flatMap(this::initialShapeOf);
    boolean isScene = shown.get().filter(model -> model.request().isScene()).isPresent();
    boolean isSecond =
        !toggles
            && shown.get().equals(live.model())
            && shape
                .filter(it -> it.shape().hasRules() && keys().equals(List.of(it.key())))
                .isPresent();
    boolean togglesWhole = toggles && selection.current().origin() == SelectedShapes.Origin.SCENE;
    if ((isScene && !isSecond) || togglesWhole) {
      selection.selectInitialShapes(
          toggled(toggles ? keys() : List.of(), shape.map(DerivedShape::key)));
    } else {
      List<ShapeNode> before = toggles ? selection.current().shapes() : List.of();
      selection.select(
          new SelectedShapes(
              toggled(before, leaf.filter(any -> shape.isPresent())),
              SelectedShapes.Origin.PREVIEW));
    }
  }

  /** Selects for a context menu. Several shapes stay selected if this is one of them. */
  void clickForMenu(Point place) {
    Optional<ShapeKey> key = leafAt(place).flatMap(this::initialShapeOf).map(DerivedShape::key);
    if (keys().size() < 2 || key.filter(keys()::contains).isEmpty()) {
      click(place, false);
    }
  }

  void dragBox(Point from, Point to) {
    box =
        Optional.of(
            new Rectangle(
                Math.min(from.x, to.x),
                Math.min(from.y, to.y),
                Math.abs(to.x - from.x),
                Math.abs(to.y - from.y)));
    viewport.canvas().redraw();
  }

  /**
   * Adds the initial shapes whose middles are in the box, hidden or not, if one is being dragged.
   */
  void releaseBox() {
    if (box.isPresent() && shown.get().isPresent()) {
      DerivedModel model = shown.get().get();
      Set<ShapeKey> keys = new LinkedHashSet<>(keys());
      model.shapes().stream()
          .filter(
              it ->
                  sourceOf(model, it).takesRules() && isInBox(it.model().initialShape().geometry()))
          .forEach(it -> keys.add(it.key()));
      selection.selectInitialShapes(keys);
    }
    box = Optional.empty();
    viewport.canvas().redraw();
  }

  private boolean isInBox(Mesh ground) {
    return !ground.isEmpty()
        && viewport
            .view()
            .project(ground.bounds().center())
            .filter(at -> box.orElseThrow().contains((int) at.x(), (int) at.y()))
            .isPresent();
  }

  /** A file that is dropped on a shape outside the selection is meant for that shape. */
  private void aimAt(Point place) {
    leafAt(place)
        .flatMap(this::initialShapeOf)
        .map(DerivedShape::key)
        .filter(key -> !keys().contains(key))
        .ifPresent(key -> selection.selectInitialShapes(List.of(key)));
  }

  private Optional<ShapeNode> leafAt(Point place) {
    return viewport.view().pick(place.x, place.y).map(Pick::shape);
  }

  private Optional<DerivedShape> initialShapeOf(ShapeNode leaf) {
    return shown.get().flatMap(model -> model.initialShapeOf(leaf));
  }

  private static Source sourceOf(DerivedModel model, DerivedShape shape) {
    return model.request().scene().layer(shape.key().layer()).source();
  }

  private List<ShapeKey> keys() {
    return selection.initialShapes().stream().map(DerivedShape::key).toList();
  }

  private static <T> List<T> toggled(List<T> before, Optional<T> picked) {
    List<T> after = new ArrayList<>(before);
    if (picked.isPresent() && !after.remove(picked.get())) {
      after.add(0, picked.get());
    }
    return after;
  }

  private static void paint(GC gc, Rectangle box) {
    gc.setForeground(INK);
    gc.setBackground(INK);
    gc.setLineWidth(1);
    gc.drawRectangle(box);
    gc.setAlpha(VEIL);
    gc.fillRectangle(box);
    gc.setAlpha(255);
  }
}
