package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.workbench.tests.harness.Debugging.BACK;
import static org.cga.workbench.tests.harness.Debugging.BACK_INTO;
import static org.cga.workbench.tests.harness.Debugging.DEBUG_SHAPE;
import static org.cga.workbench.tests.harness.Debugging.INTO;
import static org.cga.workbench.tests.harness.Debugging.OUT;
import static org.cga.workbench.tests.harness.Debugging.OVER;
import static org.cga.workbench.tests.harness.Debugging.RESUME;
import static org.cga.workbench.tests.harness.Debugging.RESUME_BACKWARDS;
import static org.cga.workbench.tests.harness.Debugging.START;
import static org.cga.workbench.tests.harness.Debugging.TERMINATE;
import static org.cga.workbench.tests.harness.Debugging.TOGGLE_OPERATION;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_DEBUG_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_EXPRESSION_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ui.editor.HoverNotes;
import org.cga.preview.internal.hierarchy.HierarchyView;
import org.cga.preview.internal.output.ConsoleView;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.view.View;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.settings.ShapeChoice;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Debugging;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Sessions on Eclipse's debug platform. The tower has three floors of 30 m by 3 m by 20 m. */
class DebuggerTest {
  private static final String TOWER =
      """
      attr height = 9
      Lot -->
        extrude(height)
        split(y) { 3 : Floor(split.index) }*
        print("done")
      Floor(level) -->
        print("floor " + level)
        s('0.5, '1, '1) t(level, 0, 0) Slab
      Slab -->
        color("#ff0000")
      """;

  @RegisterExtension
  @Order(1)
  final Author author = new Author();

  @RegisterExtension
  @Order(2)
  final Debugging debugger = new Debugging(author);

  private final PreviewInput input = Ui.service(PreviewInput.class);
  private final ShapeSelection shapeSelection = Ui.service(ShapeSelection.class);

  @Test
  void aBreakpointThenStepsThereAndBack() throws Exception {
    author.edit(TOWER);
    debugger.toggleBreakpointAt("Floor(level)");

    assertThat(debugger.move(START)).isEqualTo("print(\"floor \" + level)");
    assertThat(debugger.move(RESUME)).startsWith("print(");
    assertThat(debugger.pause().message()).endsWith("Breakpoint, stop 2 of 3");
    assertThat(debugger.move(OVER)).isEqualTo("s('0.5, '1, '1)");
    assertThat(debugger.move(OVER)).isEqualTo("t(level, 0, 0)");
    assertRows(ID_VARIABLE_VIEW, "level|1", "scope.s|15, 3, 20");
    assertThat(changedVariables()).containsExactly("scope.s", "geometry");
    assertThat(debugger.move(OVER)).isEqualTo("Slab");
    assertThat(debugger.move(INTO)).isEqualTo("color(\"#ff0000\")");
    assertRows(ID_DEBUG_VIEW, "Slab  line 10", "Floor(1)  line 8", "Lot  line 4");
    debugger.move(INTO);
    assertRows(ID_VARIABLE_VIEW, "material|\"#ff0000\"");
    debugger.move(BACK_INTO);
    assertThat(author.marked("org.cga.preview.callingStep"))
        .containsExactlyInAnyOrder("Slab", "Floor(split.index)");

    assertThat(debugger.move(BACK)).isEqualTo("Slab");
    assertThat(debugger.move(OUT)).isEqualTo("Floor(split.index)");
    assertThat(debugger.move(BACK_INTO)).isEqualTo("color(\"#ff0000\")");
    debugger.move(RESUME_BACKWARDS);
    debugger.move(RESUME_BACKWARDS);
    assertRows(ID_VARIABLE_VIEW, "level|0", "scope.s|30, 3, 20");
  }

  @Test
  void keysThatArePressedInARowAllCount() throws Exception {
    author.edit(TOWER);
    debugger.move(START);
    Ui.waitUntil("stepping is enabled", () -> Debugging.isEnabled(INTO));

    for (int press = 0; press < 5; press++) {
      Debugging.press(INTO);
    }

    Ui.eventually(() -> assertThat(debugger.pause().message()).startsWith("Step 6 of"));
  }

  @Test
  void runToLineGoesOnlyForwards() throws Exception {
    author.edit(TOWER);
    debugger.move(START);

    author.placeCaretAt("Slab -->");
    assertThat(debugger.move("org.cga.preview.runToLine")).isEqualTo("color(\"#ff0000\")");

    author.placeCaretAt("extrude");
    assertThat(debugger.move("org.cga.preview.runToLine")).isEqualTo("color(\"#ff0000\")");
    assertThat(debugger.pause().message()).endsWith("does not run after this step");
  }

  @Test
  void watchesAndHoversFollowTheShape() throws Exception {
    author.edit(TOWER);
    debugger.toggleBreakpointAt("s('0.5");
    debugger.move(START);

    debugger.watch("scope.sx + level");
    assertRows(ID_EXPRESSION_VIEW, "\"scope.sx + level\"|30");
    debugger.move(OVER);
    assertRows(ID_EXPRESSION_VIEW, "\"scope.sx + level\"|15");
    debugger.move(RESUME);
    assertRows(ID_EXPRESSION_VIEW, "\"scope.sx + level\"|31");

    HoverNotes hover = Adapters.adapt(author.document(), HoverNotes.class);
    assertThat(hover.noteAt(author.document(), author.offsetOf("level, 0"))).contains("level = 1");
    assertThat(hover.noteAt(author.document(), author.offsetOf("index")))
        .contains("split.index = 1");
    assertThat(hover.noteAt(author.document(), author.offsetOf("extrude"))).isEmpty();
  }

  @Test
  void aBreakpointOnOneOperationWithAConditionAndAHitCount() throws Exception {
    author.edit(TOWER);
    author.placeCaretAt("level, 0");
    debugger.run(TOGGLE_OPERATION);
    debugger.setCondition("t(level", "scope.ty > 1", "2");

    assertThat(debugger.move(START)).isEqualTo("t(level, 0, 0)");

    assertRows(ID_VARIABLE_VIEW, "level|2");
    debugger.move(RESUME);
    assertThat(debugger.pause().kind()).isEqualTo(Pause.Kind.FINISHED);
    assertThat(debugger.move(BACK)).isEqualTo("print(\"done\")");
  }

  @Test
  void thePreviewAndTheConsoleShowWhatHasHappenedSoFar() throws Exception {
    author.edit(TOWER);
    debugger.setCondition("s('0.5", "level == 2", "");

    debugger.move(START);
    debugger.move(OVER);

    // Two floors stand. The third is about to move from x = 0 to x = 2.
    View view = shownView();
    assertThat(view.scene().bounds()).contains(new Bounds(new Vec3(0, 0, -20), new Vec3(16, 6, 0)));
    assertThat(view.highlight().bounds())
        .contains(new Bounds(new Vec3(0, 6, -20), new Vec3(17, 9, 0)));
    assertThat(printed()).containsExactly("floor 0", "floor 1", "floor 2");
    debugger.move(BACK);
    debugger.move(BACK);
    assertThat(printed()).containsExactly("floor 0", "floor 1");
  }

  @Test
  void aShapePickedIn3dStopsAtTheStepThatMadeIt() throws Exception {
    author.edit(TOWER);
    View view = shownView();
    Vec2 pixel = view.project(new Vec3(8, 4.5, 0)).orElseThrow();
    ShapeNode leaf = view.pick((int) pixel.x(), (int) pixel.y()).orElseThrow().shape();
    shapeSelection.select(
        SelectedShapes.of(leaf.parent().orElseThrow(), SelectedShapes.Origin.PREVIEW));

    assertThat(debugger.move(DEBUG_SHAPE)).isEqualTo("Slab");

    assertRows(ID_DEBUG_VIEW, "Floor(1)  line 8", "Lot  line 4");
    assertThat(debugger.move("org.cga.preview.backToScopeChange")).isEqualTo("t(level, 0, 0)");
  }

  @Test
  void theChosenInitialShapeIsDebuggedAmongItsNeighbours() throws Exception {
    Path lots =
        author.write(
            "data/lots.obj",
            """
            v 0 0 0
            v 10 0 0
            v 20 0 0
            v 0 0 -10
            v 10 0 -10
            v 20 0 -10
            o west
            f 1 2 5 4
            o east
            f 2 3 6 5
            """);
    author.edit(
        """
        Lot --> extrude(6) comp(f) { side : Wall }
        Wall -->
          case touches(inter) : Blind.
          else : Windows.
        """);
    input.changeSettings(settings -> settings.withShapes(new ShapeChoice.ShapeFile(lots)));
    ShapeNode blind =
        author.model().models().get(1).leaves().stream()
            .filter(leaf -> leaf.symbol().equals("Blind"))
            .findFirst()
            .orElseThrow();
    shapeSelection.select(SelectedShapes.of(blind, SelectedShapes.Origin.HIERARCHY));

    assertThat(debugger.move(DEBUG_SHAPE)).isEqualTo("Blind.");

    assertRows(ID_DEBUG_VIEW, "east", "Wall  line 3");
    debugger.watch("touches(inter)");
    assertRows(ID_EXPRESSION_VIEW, "\"touches(inter)\"|true");
  }

  @Test
  void anEditKeepsThePlaceAndTheBreakpoints() throws Exception {
    author.edit(TOWER);
    debugger.toggleBreakpointAt("color(");
    debugger.move(START);
    debugger.move(RESUME);
    debugger.move(BACK);

    assertThat(debugger.after(() -> author.type("  s('0.5", "  // Narrower\n  t(0, 0, 0) s('0.1")))
        .isEqualTo("Slab");
    assertRows(ID_VARIABLE_VIEW, "level|1", "scope.s|3, 3, 20");

    author.change("Lot -->", "Lot -->\n\n  ((");
    assertThat(debugger.move(RESUME))
        .as("while the text is broken")
        .isEqualTo("color(\"#ff0000\")");

    debugger.after(() -> author.type("9\nLot -->\n\n  ((", "3\nLot -->"));
    assertThat(debugger.pause().message()).contains("The shape is gone");
    assertThat(debugger.pause().step().node().symbol()).isEqualTo("Lot");
  }

  @Test
  void aRunTimeErrorStopsAtItsExpression() throws Exception {
    author.edit("Lot --> extrude(3)\n  t(size([0 : 1e9]), 0, 0) Done.");

    assertThat(debugger.move(START)).isEqualTo("0 : 1e9");

    assertThat(debugger.pause().kind()).isEqualTo(Pause.Kind.PROBLEM);
    assertRows(ID_VARIABLE_VIEW, "scope.s|30, 3, 20");
  }

  @Test
  void theViewsComeForTheSessionAndGoWithIt() throws Exception {
    Ui.show(HierarchyView.ID);
    author.edit(TOWER);

    assertThat(debugger.move(START)).isEqualTo("extrude(height)");
    assertThat(List.of(ID_DEBUG_VIEW, ID_VARIABLE_VIEW, PreviewView.ID))
        .allMatch(DebuggerTest::isSeen);

    debugger.run(TERMINATE);
    Ui.waitUntil("the hierarchy is back", () -> isSeen(HierarchyView.ID));
    assertThat(author.marked("org.cga.preview.currentStep")).isEmpty();
    assertThat(shownView().scene().bounds().orElseThrow().max().y()).isEqualTo(9);
    Ui.waitUntil("the keys are given back", () -> !Debugging.isEnabled(BACK));
  }

  private static boolean isSeen(String viewId) {
    return Ui.page().isPartVisible(Ui.page().findView(viewId));
  }

  private static void assertRows(String viewId, String... rows) {
    Ui.eventually(() -> assertThat(Debugging.rowsOf(viewId)).containsSubsequence(rows));
  }

  private static List<String> changedVariables() throws DebugException {
    List<String> names = new ArrayList<>();
    for (IVariable row : ((IStackFrame) DebugUITools.getDebugContext()).getVariables()) {
      if (row.hasValueChanged()) {
        names.add(row.getName());
      }
    }
    return names;
  }

  private static View shownView() {
    PreviewView preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    Ui.waitUntil("the preview is up to date", preview::isCurrent);
    return preview.viewport().view();
  }

  private static List<String> printed() {
    Table console = Ui.first(Ui.show(ConsoleView.ID), Table.class);
    return Stream.of(console.getItems()).map(item -> item.getText(0)).toList();
  }
}
