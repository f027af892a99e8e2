package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.ide.grips.Track;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.preview.internal.grips.GripNote;
import org.cga.preview.internal.grips.Knob;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.view.View;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Dragging the model and scrubbing numbers, with the mouse. */
class GripToolTest {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
  private static final String FLOORS =
      """
      attr ground = 4
      Lot --> extrude(20) comp(f) { side : Facade }
      Facade --> split(y) { ground + 0.5 : Shop. | ~1 : Wall. | 2 : Attic. }
      """;
  private static final String SHOP_CUT = "cut 1 of split in Facade";

  @RegisterExtension final Author author = new Author();
  private PreviewView preview;

  /**
   * {@code -Dcga.tests.drag=FILE} takes a copy of another rule file's project, with its settings.
   */
  @Test
  void draggingACutOfABuildingChangesOneNumberAndOneUndoTakesItBack() throws Exception {
    Path example = Path.of(System.getProperty("cga.tests.root"), "examples/rules/townhouse.cga");
    author.open(copyWithProject(Path.of(System.getProperty("cga.tests.drag", example.toString()))));
    String before = author.document().get();
    Map<String, Long> shapesBefore = sizesOfLeaves();
    selectMiddleFromTheFront();
    Knob cut =
        preview.grips().knobs().stream()
            .filter(knob -> knob.grip().title().startsWith("cut") && !aimAt(knob).isEmpty())
            .findFirst()
            .orElseThrow();
    assertThat(preview.grips().lit().orElseThrow().shapes()).hasSizeGreaterThan(1);

    Track.Line line = (Track.Line) cut.grip().track();
    Vec2 way =
        pixelOf(line.point().plus(line.direction())).minus(pixelOf(line.point())).normalized();
    hold(cut, way.times(5));
    moveTo(cut.figure().at().plus(way.times(8)), SWT.BUTTON1);
    assertThat(sizesOfLeaves()).as("the model before the button is up").isNotEqualTo(shapesBefore);
    release();

    String after = author.document().get();
    assertThat(NUMBER.split(after)).isEqualTo(NUMBER.split(before));
    List<String> were = NUMBER.matcher(before).results().map(MatchResult::group).toList();
    List<String> are = NUMBER.matcher(after).results().map(MatchResult::group).toList();
    assertThat(IntStream.range(0, were.size()).filter(it -> !were.get(it).equals(are.get(it))))
        .hasSize(1);
    assertThat(author.editor().isDirty()).isTrue();

    action(ActionFactory.UNDO).run();
    assertThat(author.document().get()).isEqualTo(before);
    action(ActionFactory.REDO).run();
    assertThat(author.document().get()).isEqualTo(after);
  }

  @Test
  void theAuthorPicksTheNumberAndTheCutFollowsTheMouse() throws Exception {
    author.edit(FLOORS);
    selectMiddleFromTheFront();
    Knob cut = knob(SHOP_CUT);
    assertThat(aimAt(cut)).startsWith("0.5 in ground + 0.5");
    assertThat(author.marked("org.cga.preview.gripNumber")).containsExactly("0.5");
    assertThat(preview.grips().lit().orElseThrow().shapes())
        .hasSize(8)
        .noneMatch(leaf -> leaf.symbol().equals("Attic"));

    key(preview.viewport().canvas(), SWT.TAB);
    assertThat(aimAt(cut)).startsWith("ground = 4");
    Vec2 movement = pixelOf(new Vec3(15, 7.5, 0)).minus(pixelOf(new Vec3(15, 4.5, 0)));
    hold(cut, movement);
    release();

    assertThat(author.document().get()).isEqualTo(FLOORS.replace("ground = 4", "ground = 7"));
    assertThat(knob(SHOP_CUT).figure().at().y())
        .isCloseTo(cut.figure().at().plus(movement).y(), within(2.0));
  }

  @Test
  void escapeLeavesTheTextAsItWasAndAValueOfTheInspectorIsExplained() throws Exception {
    String rules = FLOORS.replace(" + 0.5", "");
    author.edit(rules);
    selectMiddleFromTheFront();
    hold(knob(SHOP_CUT), pixelOf(new Vec3(15, 19, 0)).minus(pixelOf(new Vec3(15, 4, 0))));
    assertThat(author.leaves())
        .as("the selected wall is gone")
        .noneMatch(it -> it.symbol().equals("Wall"));
    key(preview.viewport().canvas(), SWT.ESC);
    release();
    assertThat(author.document().get()).isEqualTo(rules);
    assertThat(author.editor().isDirty()).isFalse();
    assertThat(Ui.service(ShapeSelection.class).current().shapes())
        .extracting(ShapeNode::symbol)
        .containsExactly("Wall");

    Ui.service(SelectionChoices.class).setAttribute("ground", Value.of(5));
    settle();
    assertThat(aimAt(knob(SHOP_CUT))).isEmpty();
    assertThat(preview.grips().note().orElseThrow().rows())
        .anyMatch(row -> row.text().startsWith("ground is set in the Inspector"));
    hold(knob(SHOP_CUT), new Vec2(0, -40));
    release();
    assertThat(author.document().get()).isEqualTo(rules);
  }

  @Test
  void aNumberInAnImportedFileIsChangedInItsEditor() throws Exception {
    Path sizes = author.write("rules/sizes.cga", "const shop = 4");
    String rules = "import sizes : \"sizes.cga\"\n" + FLOORS.replace("ground + 0.5", "sizes.shop");
    author.edit(rules);
    selectMiddleFromTheFront();
    hold(knob(SHOP_CUT), pixelOf(new Vec3(15, 6, 0)).minus(pixelOf(new Vec3(15, 4, 0))));
    release();

    IDocument imported = Locations.bufferOf(sizes).orElseThrow().getDocument();
    assertThat(imported.get()).isEqualTo("const shop = 6");
    assertThat(author.document().get()).isEqualTo(rules);
    assertThat(author.leaves().get(0).scopeSize().y()).isCloseTo(6, within(1e-9));
    assertThat(preview.grips().knobs()).isNotEmpty();
    action(ActionFactory.UNDO).run();
    assertThat(imported.get()).isEqualTo("const shop = 4");
  }

  @Test
  void inASceneAllLotsThatTakeTheNumberLightUp() throws Exception {
    Path rules = author.write("rules/house.cga", "attr height = 6\nLot --> extrude(height) House.");
    Planner planner = new Planner(author);
    planner.map(
        "lots.geojson",
        Planner.area("A", 0, 0, 10, 10, "\"use\": \"shop\""),
        Planner.area("B", 20, 0, 10, 10, "\"height\": 9"),
        Planner.area("C", 40, 0, 10, 10, "\"use\": \"shop\""));
    planner.open(
        author.write(
            "town.scene.json",
            """
            {"version": 1, "layers": [{"name": "Lots", "shapes": "lots.geojson", "rules": "rules/house.cga"}]}"""));
    preview = planner.preview();
    ShapeNode house = planner.shape("A").model().leaves().get(0);
    Ui.service(ShapeSelection.class).select(SelectedShapes.of(house, SelectedShapes.Origin.LINK));
    settle();
    Knob top = knob("height of extrude in Lot");
    aimAt(top);
    assertThat(preview.grips().lit().orElseThrow().shapes())
        .containsExactly(house, planner.shape("C").model().leaves().get(0));

    Vec3 point = ((Track.Line) top.grip().track()).point();
    hold(top, pixelOf(point.plus(new Vec3(0, 5, 0))).minus(pixelOf(point)));
    release();
    assertThat(Locations.bufferOf(rules).orElseThrow().getDocument().get())
        .startsWith("attr height = 11\n");
    assertThat(author.model().models())
        .extracting(it -> Math.round(it.leaves().get(0).scopeSize().y()))
        .containsExactly(11L, 9L, 11L);
  }

  @Test
  void aNumberInTheEditorIsScrubbedInOneStep() throws Exception {
    String rules = "Lot --> extrude(2.5) // 7";
    author.edit(rules);
    Point place = author.textWidget().getLocationAtOffset(author.offsetOf(".5"));
    Vec2 from = new Vec2(place.x, place.y + 4);
    send(author.textWidget(), SWT.MouseDown, from, SWT.MOD1);
    send(author.textWidget(), SWT.MouseMove, from.plus(new Vec2(-180, 0)), SWT.MOD1 | SWT.BUTTON1);
    assertThat(author.document().get()).contains("extrude(-0.5)");
    send(author.textWidget(), SWT.MouseMove, from.plus(new Vec2(60, 0)), SWT.MOD1 | SWT.BUTTON1);
    send(author.textWidget(), SWT.MouseUp, from, SWT.MOD1 | SWT.BUTTON1);

    assertThat(author.document().get()).isEqualTo("Lot --> extrude(3.5) // 7");
    assertThat(author.textWidget().getSelectionText()).isEmpty();
    Ui.eventually(() -> assertThat(author.leaves().get(0).scopeSize().y()).isEqualTo(3.5));

    send(author.textWidget(), SWT.MouseDown, from, SWT.MOD1);
    send(author.textWidget(), SWT.MouseMove, from.plus(new Vec2(12, 0)), SWT.SHIFT | SWT.BUTTON1);
    assertThat(author.document().get()).contains("extrude(3.52)");
    key(author.textWidget(), SWT.ESC);
    assertThat(author.document().get()).contains("extrude(3.5)");
    author.editor().getAction(ActionFactory.UNDO.getId()).run();
    assertThat(author.document().get()).isEqualTo(rules);
  }

  private Path copyWithProject(Path ruleFile) throws Exception {
    Path source = FolderWorkspace.projectOf(ruleFile);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = author.project().resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        if (Files.notExists(copy)) {
          Files.copy(file, copy);
        }
      }
    }
    Projects.open(author.project(), null);
    return author.project().resolve(source.relativize(ruleFile));
  }

  private Map<String, Long> sizesOfLeaves() {
    return author.leaves().stream()
        .collect(Collectors.groupingBy(leaf -> leaf.scopeSize().toString(), Collectors.counting()));
  }

  private void selectMiddleFromTheFront() {
    preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    settle();
    Ui.run(PreviewView.ID, "Front");
    settle();
    View view = preview.viewport().view();
    Vec2 middle = new Vec2(view.width() / 2.0, view.height() / 2.0);
    send(preview.viewport().canvas(), SWT.MouseDown, middle, 0);
    send(preview.viewport().canvas(), SWT.MouseUp, middle, SWT.BUTTON1);
    settle();
  }

  private void settle() {
    Ui.waitUntil(
        "the grips and the picture are up to date",
        () ->
            Ui.service(LiveModel.class).state() instanceof ModelState.Derived
                && preview.grips().isIdle()
                && preview.isCurrent());
  }

  private Vec2 pixelOf(Vec3 point) {
    return preview.viewport().view().project(point).orElseThrow();
  }

  private Knob knob(String title) {
    return preview.grips().knobs().stream()
        .filter(it -> it.grip().title().equals(title))
        .findFirst()
        .orElseThrow();
  }

  /** Gives the row of the number that will change, or else nothing. */
  private String aimAt(Knob knob) {
    moveTo(knob.figure().at(), 0);
    return preview.grips().note().orElseThrow().rows().stream()
        .filter(GripNote.Row::isChosen)
        .map(GripNote.Row::text)
        .collect(Collectors.joining());
  }

  private void hold(Knob knob, Vec2 movement) {
    aimAt(knob);
    send(preview.viewport().canvas(), SWT.MouseDown, knob.figure().at(), 0);
    moveTo(knob.figure().at().plus(movement), SWT.BUTTON1);
  }

  private void moveTo(Vec2 place, int buttons) {
    send(preview.viewport().canvas(), SWT.MouseMove, place, buttons);
    settle();
  }

  private void release() {
    send(preview.viewport().canvas(), SWT.MouseUp, Vec2.ZERO, SWT.BUTTON1);
    settle();
  }

  private static void key(Control control, int code) {
    Event event = new Event();
    event.keyCode = code;
    control.notifyListeners(SWT.KeyDown, event);
  }

  private IAction action(ActionFactory command) {
    return preview.getViewSite().getActionBars().getGlobalActionHandler(command.getId());
  }

  private static void send(Control control, int type, Vec2 place, int stateMask) {
    Event event = new Event();
    event.x = (int) Math.round(place.x());
    event.y = (int) Math.round(place.y());
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 1;
    event.stateMask = stateMask;
    control.notifyListeners(type, event);
  }
}
