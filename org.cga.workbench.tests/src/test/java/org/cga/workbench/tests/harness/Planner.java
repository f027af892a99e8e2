package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.preview.internal.inspector.InspectorView;
import org.cga.preview.internal.scenes.SceneEditor;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.table.ShapeTableView;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.live.DerivedShape;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;

/**
 * An {@link Author} who works on a scene: in its editor, the preview, the table and the Inspector.
 */
public final class Planner {
  /** Maps lie this far east and north in ETRS-TM35FIN. */
  private static final Vec2 ORIGIN = new Vec2(385_000, 6_672_000);

  private final Author author;

  public Planner(Author author) {
    this.author = author;
  }

  /** Puts the repository's examples into the project. */
  public void copyExamples() throws IOException, CoreException {
    Path examples = Path.of(System.getProperty("cga.tests.root"), "examples");
    try (Stream<Path> all = Files.walk(examples)) {
      for (Path file : all.filter(Files::isRegularFile).map(examples::relativize).toList()) {
        if (!file.toString().startsWith(".")) {
          Files.createDirectories(author.project().resolve(file).getParent());
          Files.copy(examples.resolve(file), author.project().resolve(file));
        }
      }
    }
    Projects.open(author.project(), null);
  }

  /** Writes a map of features. */
  public Path map(String name, String... features) throws IOException, CoreException {
    return author.write(
        name,
        """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:3067"}},
         "features": [%s]}"""
            .formatted(String.join(",\n", features)));
  }

  /** A rectangle from its south-west corner. */
  public static String area(
      String id, int east, int north, int width, int depth, String properties) {
    String ring =
        points(
            east,
            north,
            east + width,
            north,
            east + width,
            north + depth,
            east,
            north + depth,
            east,
            north);
    return feature(id, "Polygon", "[" + ring + "]", properties);
  }

  public static String line(String id, int... eastAndNorth) {
    return feature(id, "LineString", points(eastAndNorth), "");
  }

  private static String feature(String id, String type, String coordinates, String properties) {
    return """
        {"type": "Feature", "id": "%s", "properties": {%s}, "geometry": {"type": "%s", "coordinates": %s}}"""
        .formatted(id, properties, type, coordinates);
  }

  private static String points(int... eastAndNorth) {
    return IntStream.range(0, eastAndNorth.length / 2)
        .mapToObj(
            at ->
                List.of(
                    (int) ORIGIN.x() + eastAndNorth[2 * at],
                    (int) ORIGIN.y() + eastAndNorth[2 * at + 1]))
        .toList()
        .toString();
  }

  /** How far east of the maps' origin the middle of a shape lies. */
  public static double eastOf(DerivedShape shape) {
    return middleOf(shape).x() - ORIGIN.x();
  }

  private static Vec3 middleOf(DerivedShape shape) {
    return shape.shape().source().geometry().bounds().center();
  }

  /** Opens a scene as a double click would, and waits for its model. */
  public void open(Path scene) throws CoreException {
    IDE.openEditor(Ui.page(), Locations.inProject(scene).orElseThrow());
    author.awaitOutcome();
  }

  public IEditorPart editor() {
    return Ui.page().findEditors(null, SceneEditor.ID, IWorkbenchPage.MATCH_ID)[0].getEditor(true);
  }

  public Composite page() {
    return editor().getSite().getService(Composite.class);
  }

  public SceneDocument document() {
    return editor().getAdapter(OpenScene.class).document();
  }

  public void save() {
    editor().doSave(new NullProgressMonitor());
  }

  /** Runs a command of the Edit or File menu on the active part. */
  public static void command(String id) throws CommandException {
    Ui.handleEvents();
    Ui.service(IHandlerService.class).executeCommand(id, null);
  }

  public Table layers() {
    return Ui.first(page(), Table.class);
  }

  public Table problems() {
    author.awaitOutcome();
    return Ui.all(page(), Table.class).get(1);
  }

  /** Each row as its cells joined by bars. */
  public static List<String> rows(Table table) {
    return Stream.of(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  public static void chooseRow(Table table, int row) {
    table.setSelection(row);
    Event event = new Event();
    event.item = table.getItem(row);
    table.notifyListeners(SWT.Selection, event);
  }

  /** Presses the editor's button that has this tool tip. */
  public void press(String toolTip) {
    Ui.select(
        Ui.find(
            page(),
            Button.class,
            button -> String.valueOf(button.getToolTipText()).startsWith(toolTip)));
  }

  public void addLayer(String kind, Path file, String name) {
    author.awaitOutcome();
    Ui.inDialog(
        "Add Layer",
        () -> press("Add a layer"),
        dialog -> {
          Ui.choose(Ui.first(dialog, Combo.class), kind);
          Ui.all(dialog, Text.class).get(0).setText(file.toString());
          Ui.all(dialog, Text.class).get(1).setText(name);
          Ui.press(dialog, "OK");
        });
    author.awaitOutcome();
  }

  /** Presses one of the editor's buttons that ask for a name. */
  public void name(String toolTip, String title, String name) {
    Ui.inDialog(
        title,
        () -> press(toolTip),
        dialog -> {
          Ui.first(dialog, Text.class).setText(name);
          Ui.press(dialog, "OK");
        });
  }

  /** A field of the editor's set-up. */
  public <T extends Control> T setting(String label, Class<T> type) {
    return Ui.first(beside(page(), label, 1), type);
  }

  /** A field of the Inspector. */
  public <T extends Control> T field(String label, Class<T> type) {
    author.awaitOutcome();
    return Ui.first(beside(Ui.show(InspectorView.ID), label, 1), type);
  }

  public Link origin(String label) {
    author.awaitOutcome();
    return (Link) beside(Ui.show(InspectorView.ID), label, 2);
  }

  /** What the Inspector shows of a value and its origin, such as {@code 3 layer}. */
  public String shown(String label) {
    Text text = field(label, Text.class);
    return (text.getText().isEmpty() ? text.getMessage() : text.getText())
        + " "
        + origin(label).getText().replaceAll("</?a>", "");
  }

  private static Control beside(Composite root, String text, int distance) {
    CLabel label =
        Ui.find(
            root, CLabel.class, it -> text.equals(String.valueOf(it.getText()).replace("\n", "")));
    List<Control> cells = List.of(label.getParent().getChildren());
    return cells.get(cells.indexOf(label) + distance);
  }

  public DerivedShape shape(String id) {
    return author.model().shapes().stream()
        .filter(it -> it.key().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public static List<String> selected() {
    return Ui.service(ShapeSelection.class).initialShapes().stream()
        .map(it -> it.key().id())
        .toList();
  }

  public PreviewView preview() {
    PreviewView preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    author.awaitOutcome();
    Ui.waitUntil("the preview is up to date", preview::isCurrent);
    return preview;
  }

  /** Where the middle of a shape's ground is in the preview. */
  public Point pixelOf(String id) {
    Vec2 place = preview().viewport().view().project(middleOf(shape(id))).orElseThrow();
    return new Point((int) place.x(), (int) place.y());
  }

  public void click(String id, int keys) {
    drag(pixelOf(id), pixelOf(id), keys);
  }

  public void drag(Point from, Point to, int keys) {
    Canvas canvas = preview().viewport().canvas();
    for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
      Event event = new Event();
      Point place = type == SWT.MouseDown ? from : to;
      event.x = place.x;
      event.y = place.y;
      event.button = 1;
      event.stateMask = keys | (type == SWT.MouseDown ? 0 : SWT.BUTTON1);
      canvas.notifyListeners(type, event);
    }
  }

  public void dropOnPreview(Path file, Point place) {
    drop(file, preview().viewport().canvas(), place);
  }

  public static void drop(Path file, Control control, Point place) {
    Event event = new Event();
    event.data = new String[] {file.toString()};
    event.x = control.toDisplay(place).x;
    event.y = control.toDisplay(place).y;
    ((DropTarget) control.getData(DND.DROP_TARGET_KEY)).notifyListeners(DND.Drop, event);
    Ui.handleEvents();
  }

  public void connect(String property, String attribute) {
    author.awaitOutcome();
    Button connect =
        Ui.find(Ui.show(ShapeTableView.ID), Button.class, it -> it.getText().equals("Connect…"));
    Ui.inDialog(
        "Connect Property",
        () -> Ui.select(connect),
        dialog -> {
          Ui.choose(Ui.all(dialog, Combo.class).get(0), property);
          Ui.choose(Ui.all(dialog, Combo.class).get(1), attribute);
          Ui.press(dialog, "OK");
        });
  }

  /** Enters a condition in the table, and waits until it has selected these shapes. */
  public void selectWhere(String condition, String... ids) {
    author.awaitOutcome();
    Ui.enter(Ui.first(Ui.show(ShapeTableView.ID), Text.class), condition);
    Ui.eventually(() -> assertThat(selected()).containsExactlyInAnyOrder(ids));
  }
}
