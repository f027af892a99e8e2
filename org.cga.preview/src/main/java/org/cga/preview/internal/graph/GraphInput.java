package org.cga.preview.internal.graph;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.Port;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.preview.internal.widgets.FileDrops;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** The mouse and the keys of the graph. */
final class GraphInput {
  private static final int LEAST_DRAG = 4;
  private static final double ZOOM_STEP = 1.18;
  private static final int LONGEST_TIP = 600;

  private record Press(Point place, Optional<Hit> hit, Lens lens) {}

  private final GraphFeed feed;
  private final GraphCanvas canvas;
  private final GraphSelection selection;
  private final Gestures gestures;
  private Optional<Press> press = Optional.empty();
  private boolean isDragging;
  private Point menuPlace = new Point(0, 0);
  private Optional<Hit> menuHit = Optional.empty();

  private GraphInput(
      GraphFeed feed, GraphCanvas canvas, GraphSelection selection, Gestures gestures) {
    this.feed = feed;
    this.canvas = canvas;
    this.selection = selection;
    this.gestures = gestures;
  }

  static void install(
      GraphFeed feed, GraphCanvas canvas, GraphSelection selection, Gestures gestures) {
    GraphInput input = new GraphInput(feed, canvas, selection, gestures);
    Canvas control = canvas.control();
    control.addListener(SWT.MouseDown, input::pressed);
    control.addListener(SWT.MouseMove, input::moved);
    control.addListener(SWT.MouseUp, input::released);
    control.addListener(SWT.MouseDoubleClick, input::doubleClicked);
    control.addListener(SWT.MouseExit, event -> canvas.setHover(Optional.empty()));
    control.addListener(SWT.MouseVerticalWheel, input::wheeled);
    control.addListener(SWT.KeyDown, input::keyPressed);
    control.addListener(SWT.MenuDetect, input::menuWanted);
    control.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown ->
            new GraphMenu(shown, feed, selection, gestures).fill(input.menuHit, input.menuPlace));
    control.setMenu(menu.createContextMenu(control));
    FileDrops.accept(
        control,
        (file, place) -> {
          if (feed.isEditable()) {
            gestures.addComponent(file);
          }
        });
  }

  private void pressed(Event mouse) {
    gestures.cancel();
    canvas.control().setFocus();
    canvas.setLens(canvas.lens());
    isDragging = false;
    press =
        Optional.of(
                new Press(new Point(mouse.x, mouse.y), canvas.at(mouse.x, mouse.y), canvas.lens()))
            .filter(any -> mouse.button < 3);
  }

  private void moved(Event mouse) {
    Optional<Hit> hit = canvas.at(mouse.x, mouse.y);
    if (press.isEmpty()) {
      canvas.setHover(hit.filter(any -> feed.isEditable()));
      canvas.control().setToolTipText(hit.flatMap(GraphInput::tipFor).orElse(null));
      return;
    }
    int right = mouse.x - press.get().place.x;
    int down = mouse.y - press.get().place.y;
    isDragging |= Math.hypot(right, down) > LEAST_DRAG;
    if (isDragging && draggedOutlet().isPresent()) {
      Hit from = draggedOutlet().get();
      Box box = from.box();
      canvas.setLooseEdge(
          List.of(
              from.port().map(port -> box.outlet(port.line())).orElse(box.freeOutlet()),
              targetAt(mouse).map(Box::inlet).orElse(canvas.lens().toDiagram(mouse.x, mouse.y))));
    } else if (isDragging) {
      Lens lens = press.get().lens;
      canvas.setLens(lens.moved(-right / lens.zoom(), -down / lens.zoom()));
    }
  }

  /** What is cut short can be read whole. */
  private static Optional<String> tipFor(Hit hit) {
    return hit.line()
        .filter(Line::isCutShort)
        .map(
            line -> hit.node().source().text(hit.field().map(Line.Field::span).orElse(line.span())))
        .map(text -> Labels.plain(Ascii.truncate(text, LONGEST_TIP, "…")));
  }

  private Optional<Hit> draggedOutlet() {
    return press.flatMap(Press::hit).filter(hit -> hit.isOutlet() && feed.isEditable());
  }

  private Optional<Box> targetAt(Event mouse) {
    return canvas.at(mouse.x, mouse.y).filter(hit -> !hit.isOutlet()).map(Hit::box);
  }

  private void released(Event mouse) {
    moved(mouse);
    Optional<Press> ended = press;
    Optional<Hit> outlet = draggedOutlet();
    press = Optional.empty();
    canvas.setLooseEdge(List.of());
    boolean addsSuccessor = outlet.filter(hit -> isDragging || hit.index().isEmpty()).isPresent();
    if (addsSuccessor) {
      targetAt(mouse)
          .ifPresentOrElse(
              target -> gestures.connect(outlet.get(), target.node()),
              () -> gestures.connectByName(outlet.get(), new Point(mouse.x, mouse.y)));
    } else if (ended.isPresent() && !isDragging && mouse.button == 1) {
      ended
          .get()
          .hit
          .ifPresentOrElse(hit -> selection.choose(hit.node(), hit.port()), selection::clear);
    }
  }

  private void doubleClicked(Event mouse) {
    press = Optional.empty();
    Optional<Hit> hit = canvas.at(mouse.x, mouse.y);
    if (mouse.button != 1) {
      return;
    }
    if (hit.isEmpty() && feed.isEditable()) {
      gestures.addRule(new Point(mouse.x, mouse.y));
    } else if (hit.flatMap(Hit::field).isPresent() && feed.isEditable()) {
      gestures.edit(hit.get());
    } else {
      hit.ifPresent(this::open);
    }
  }

  /** An edge leads on, a component unfolds, and all else shows its source. */
  private void open(Hit hit) {
    if (hit.isOutlet()) {
      follow(hit);
    } else if (hit.index().isEmpty() && hit.node().kind() == GraphNode.Kind.COMPONENT) {
      feed.setFraming(feed.framing().withFoldToggled(hit.node().id()));
    } else {
      selection.showSource(hit.node(), hit.port(), true);
    }
  }

  private void wheeled(Event wheel) {
    gestures.cancel();
    double factor = Math.pow(ZOOM_STEP, Math.signum((double) wheel.count));
    canvas.setLens(canvas.lens().zoomed(factor, wheel.x, wheel.y));
    wheel.doit = false;
  }

  private void menuWanted(Event event) {
    gestures.cancel();
    press = Optional.empty();
    boolean byKey = event.detail == SWT.MENU_KEYBOARD;
    menuPlace = byKey ? new Point(0, 0) : canvas.control().toControl(event.x, event.y);
    menuHit = byKey ? selection.hit() : canvas.at(menuPlace.x, menuPlace.y);
  }

  private void keyPressed(Event key) {
    if ((key.stateMask & SWT.MODIFIER_MASK) != 0) {
      return;
    }
    if (key.keyCode == 'f') {
      canvas.fit();
    } else if (key.keyCode == SWT.ESC) {
      press = Optional.empty();
      canvas.setLooseEdge(List.of());
      selection.clear();
    } else if (selection.hit().isPresent()) {
      keyOn(selection.hit().get(), key.keyCode);
    } else if (key.keyCode >= SWT.ARROW_UP && key.keyCode <= SWT.ARROW_RIGHT) {
      graph().flatMap(feed.framing()::centreOf).ifPresent(selection::goTo);
    }
  }

  private void keyOn(Hit hit, int key) {
    switch (key) {
      case SWT.F2 -> gestures.edit(hit);
      case SWT.DEL -> remove(hit);
      case SWT.CR -> open(hit);
      case SWT.ARROW_UP -> step(hit, -1);
      case SWT.ARROW_DOWN -> step(hit, 1);
      case SWT.ARROW_RIGHT -> follow(hit);
      case SWT.ARROW_LEFT ->
          graph()
              .flatMap(graph -> graph.callersOf(hit.node().id()).stream().findFirst())
              .ifPresent(selection::goTo);
      default -> {}
    }
  }

  private void remove(Hit hit) {
    Optional<Line> line = hit.line();
    if (line.flatMap(Line::clause).isPresent()) {
      gestures.removeClause(hit, line.get().clause().get());
    } else if (line.flatMap(Line::step).isPresent()) {
      gestures.removeStep(hit, line.get());
    } else if (line.isEmpty() && hit.node().kind() != GraphNode.Kind.ATTRIBUTES) {
      gestures.delete(hit.node());
    }
  }

  private void step(Hit hit, int down) {
    int line = Math.min(hit.node().lines().size() - 1, hit.index().orElse(-1) + down);
    selection.choose(
        hit.node(), Optional.of(new Port(hit.node().id(), line)).filter(any -> line >= 0));
  }

  /** Along the line's edge; from a heading, along the node's first. */
  private void follow(Hit hit) {
    hit.line().map(List::of).orElse(hit.node().lines()).stream()
        .flatMap(line -> line.target().stream())
        .findFirst()
        .flatMap(id -> graph().flatMap(graph -> graph.node(id)))
        .ifPresent(selection::goTo);
  }

  private Optional<RuleGraph> graph() {
    return feed.sheet().map(Sheet::graph);
  }
}
