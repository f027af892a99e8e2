package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.preview.internal.graph.GraphView;
import org.cga.preview.internal.graph.Sheet;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;

/**
 * Works the graph of the rules by mouse, menu and keys. A node is named by its title, and a line by
 * a part of its text, where "" means the heading. Each gesture waits until its result is shown.
 */
public final class Wiring implements AutoCloseable {
  private final Composite parent = Ui.show(GraphView.ID);
  private final GraphView view = (GraphView) Ui.page().findView(GraphView.ID);
  private final Canvas canvas = view.canvas().control();

  @Override
  public void close() {
    Ui.page().hideView(view);
  }

  public GraphView view() {
    return view;
  }

  public Sheet sheet() {
    Ui.waitUntil("the graph is that of the text", () -> view.settledSheet().isPresent());
    return view.settledSheet().orElseThrow();
  }

  /** The line below the graph. */
  public String status() {
    sheet();
    return Ui.first(parent, Label.class).getText();
  }

  /** Chooses from the context menu beside the nodes, such as "Add Rule…", and types the answer. */
  public void onCanvas(String item, String answer) {
    sheet();
    choose(new Point(-100_000, 0), item);
    answer(answer);
  }

  /** Chooses from the context menu of a line, such as "Add Operation…", and types the answer. */
  public void on(String node, String line, String item, String answer) {
    on(node, line, item);
    answer(answer);
  }

  /** For an item that asks nothing, such as "Delete". */
  public void on(String node, String line, String item) {
    choose(placeOf(node, line), item);
    sheet();
  }

  public boolean offers(String node, String line, String item) {
    return itemAt(placeOf(node, line), item).isEnabled();
  }

  /** Double-clicks the first argument, label or name that begins with a text, and types over it. */
  public void retype(String node, String old, String typed) {
    Hit hit = find(node, old);
    double indent = (hit.line().orElseThrow().text().indexOf(old) + 0.5) * Box.COLUMN;
    mouse(SWT.MouseDoubleClick, pixelOf(hit.corner().plus(new Vec2(indent, Box.LINE / 2))));
    answer(typed);
  }

  /** Drags from the outlet of a line, or from the heading's free one, to a node. */
  public void connect(String node, String line, String target) {
    Vec2 end = find(target, "").corner();
    Hit from = find(node, line);
    Box box = from.box();
    mouse(
        SWT.MouseDown,
        pixelOf(from.port().map(it -> box.outlet(it.line())).orElse(box.freeOutlet())));
    mouse(SWT.MouseMove, pixelOf(end));
    mouse(SWT.MouseUp, pixelOf(end));
    sheet();
  }

  public void drop(Path file) {
    sheet();
    Planner.drop(file, canvas, new Point(0, 0));
    sheet();
  }

  public void click(String node, String line) {
    Point place = placeOf(node, line);
    mouse(SWT.MouseDown, place);
    mouse(SWT.MouseUp, place);
    sheet();
  }

  public void press(int key) {
    Event event = new Event();
    event.keyCode = key;
    canvas.notifyListeners(SWT.KeyDown, event);
    sheet();
  }

  /** As Ctrl+Z does, with the focus in the graph. */
  public void undo() {
    Ui.page().activate(view);
    view.getViewSite().getActionBars().getGlobalActionHandler(ActionFactory.UNDO.getId()).run();
    sheet();
  }

  /** Whether a field is still open, as after a refusal. */
  public boolean isAsking() {
    return !Ui.all(canvas, Text.class).isEmpty();
  }

  private void answer(String typed) {
    Ui.enter(Ui.first(canvas, Text.class), typed);
    sheet();
  }

  private void choose(Point place, String item) {
    MenuItem entry = itemAt(place, item);
    assertThat(entry.isEnabled())
        .as(item + ": " + Ui.first(parent, Label.class).getText())
        .isTrue();
    Ui.select(entry);
  }

  private MenuItem itemAt(Point place, String item) {
    Event event = new Event();
    Point onScreen = canvas.toDisplay(place);
    event.x = onScreen.x;
    event.y = onScreen.y;
    canvas.notifyListeners(SWT.MenuDetect, event);
    Menu menu = canvas.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> items = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    assertThat(items).contains(item);
    return menu.getItem(items.indexOf(item));
  }

  private Point placeOf(String node, String line) {
    return pixelOf(find(node, line).corner().plus(new Vec2(-Box.PADDING / 2, Box.LINE / 2)));
  }

  private Hit find(String node, String text) {
    List<Box> boxes = sheet().diagram().boxes();
    List<String> titles = boxes.stream().map(box -> box.node().title()).toList();
    assertThat(titles).contains(node);
    Box box = boxes.get(titles.indexOf(node));
    List<Line> lines = box.node().lines();
    if (text.isEmpty()) {
      return Hit.headingOf(box);
    }
    return IntStream.range(0, lines.size())
        .filter(index -> lines.get(index).text().contains(text))
        .mapToObj(index -> Hit.lineOf(box, index))
        .findFirst()
        .orElseThrow(() -> new AssertionError(node + " has no line with " + text));
  }

  private Point pixelOf(Vec2 place) {
    return view.canvas().lens().toCanvas(place);
  }

  private void mouse(int type, Point place) {
    Event event = new Event();
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.x = place.x;
    event.y = place.y;
    canvas.notifyListeners(type, event);
  }
}
