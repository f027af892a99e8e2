package org.cga.preview.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cga.preview.internal.debug.commands.ShapeMenu;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.services.IServiceLocator;

/** The mouse and the keys in the preview: orbit, pan, zoom, pick, and walk the shape tree. */
final class Navigation {
  /** A press that moves no further than this is a click. */
  private static final int CLICK_SLACK = 3;

  private static final int LEFT = 1;
  private static final int RIGHT = 3;

  private final Viewport viewport;
  private final Picking picking;
  private final ShapeSelection shapeSelection;
  private final SourceLink sourceLink;

  private final List<MouseTool> tools;
  private final Menu menu;
  private Optional<Point> grip = Optional.empty();
  private Optional<MouseTool> holder = Optional.empty();
  private Optional<Vec3> menuPoint = Optional.empty();
  private boolean dragged;

  Navigation(Viewport viewport, IServiceLocator services, List<MouseTool> tools, Picking picking) {
    this.viewport = viewport;
    this.picking = picking;
    shapeSelection = services.getService(ShapeSelection.class);
    sourceLink = services.getService(SourceLink.class);

    this.tools = tools;
    this.menu = ShapeMenu.createFor(viewport.canvas(), services, () -> menuPoint);
  }

  void install() {
    Canvas canvas = viewport.canvas();
    canvas.addListener(SWT.MouseDown, this::pressed);
    canvas.addListener(SWT.MouseMove, this::moved);
    canvas.addListener(SWT.MouseUp, this::released);
    canvas.addListener(SWT.MouseDoubleClick, this::doubleClicked);
    canvas.addListener(SWT.MouseVerticalWheel, event -> CameraMouse.zoom(viewport, event));
    canvas.addListener(SWT.KeyDown, this::keyPressed);
  }

  private void pressed(Event event) {
    viewport.canvas().setFocus();
    if (holder.isPresent()) {
      return;
    }
    holder = event.button == LEFT ? taker(tool -> tool.grab(event)) : Optional.empty();
    dragged = holder.isPresent();
    grip = Optional.of(new Point(event.x, event.y));
  }

  private void moved(Event event) {
    holder.map(List::of).orElse(tools).forEach(tool -> tool.moveTo(event));
    if (holder.isPresent() || grip.isEmpty() || (event.stateMask & SWT.BUTTON_MASK) == 0) {
      return;
    }
    int right = event.x - grip.get().x;
    int down = event.y - grip.get().y;
    if (!dragged && Math.hypot(right, down) <= CLICK_SLACK) {
      return;
    }
    dragged = true;
    if ((event.stateMask & SWT.MOD1) != 0 && (event.stateMask & SWT.BUTTON1) != 0) {
      picking.dragBox(grip.get(), new Point(event.x, event.y));
      return;
    }
    grip = Optional.of(new Point(event.x, event.y));
    CameraMouse.drag(viewport, event, right, down);
  }

  private void released(Event event) {
    if (holder.isPresent() && event.button != LEFT) {
      return;
    }
    Optional<MouseTool> held = holder;
    boolean clicked = grip.isPresent() && !dragged;
    holder = Optional.empty();
    grip = Optional.empty();
    held.ifPresent(tool -> tool.release(event));
    picking.releaseBox();
    if (!clicked || taker(tool -> tool.click(event)).isPresent()) {
      return;
    }
    if (event.button == LEFT && event.count < 2) {
      picking.click(new Point(event.x, event.y), (event.stateMask & SWT.MOD1) != 0);
    } else if (event.button == RIGHT) {
      // The menu is not the canvas's own, which would open at the start of each drag.
      picking.clickForMenu(new Point(event.x, event.y));
      menuPoint =
          viewport.view().pick(event.x, event.y).map(it -> it.point().minus(it.model().origin()));
      menu.setVisible(!shapeSelection.current().shapes().isEmpty());
    }
  }

  private void doubleClicked(Event event) {
    if (taker(tool -> tool.doubleClick(event)).isEmpty()) {
      openRule();
    }
  }

  private Optional<MouseTool> taker(Predicate<MouseTool> takes) {
    return tools.stream().filter(takes).findFirst();
  }

  private void keyPressed(Event event) {
    if (taker(tool -> tool.key(event)).isPresent()) {
      return;
    }
    switch (event.keyCode) {
      case 'f' -> viewport.frame();

      case SWT.ESC -> shapeSelection.selectInitialShapes(List.of());
      case SWT.CR -> openRule();
      case SWT.ARROW_UP -> walk(ShapeNode::parent);
      case SWT.ARROW_DOWN -> walk(shape -> shape.children().stream().findFirst());
      case SWT.ARROW_LEFT -> walk(shape -> sibling(shape, -1));
      case SWT.ARROW_RIGHT -> walk(shape -> sibling(shape, 1));
      default -> {}
    }
  }

  private void openRule() {
    shapeSelection.current().single().ifPresent(shape -> sourceLink.reveal(shape.span(), true));
  }

  private void walk(Function<ShapeNode, Optional<ShapeNode>> step) {
    shapeSelection.current().shapes().stream()
        .findFirst()
        .flatMap(step)
        .ifPresent(
            shape ->
                shapeSelection.select(SelectedShapes.of(shape, SelectedShapes.Origin.PREVIEW)));
  }

  private static Optional<ShapeNode> sibling(ShapeNode shape, int distance) {
    return shape
        .parent()
        .map(ShapeNode::children)
        .map(all -> all.get(Math.floorMod(all.indexOf(shape) + distance, all.size())));
  }
}
