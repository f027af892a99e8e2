package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cga.lang.ide.graph.Edge;
import org.cga.lang.ide.graph.Port;
import org.cga.preview.internal.graph.GraphSelection;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Debugging;
import org.cga.workbench.tests.harness.Ui;
import org.cga.workbench.tests.harness.Wiring;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The block has four facades of three floors. */
class GraphViewTest {
  private static final String BLOCK =
      """
      Lot --> extrude(9) comp(f) { side : Facade | top : Roof } // the mass

      Facade --> split(y) { 3 : Floor }*

      Floor --> color("#b5705a")
      """;

  @RegisterExtension
  @Order(1)
  final Author author = new Author();

  @RegisterExtension
  @Order(2)
  final Debugging debugging = new Debugging(author);

  private final Wiring graph = new Wiring();
  private final ShapeSelection shapes = Ui.service(ShapeSelection.class);

  @AfterEach
  void closeTheView() {
    graph.close();
  }

  private void awaitFloors(int count) {
    Ui.eventually(() -> assertThat(graph.sheet().census().takenBy("Floor/0")).hasSize(count));
  }

  @Test
  void editsUnsavedTextByGesturesAndUndoesEachOne() throws Exception {
    author.edit(BLOCK);
    author.change("extrude(9)", "extrude(12)");
    String typed = author.document().get();

    graph.onCanvas("Add Attribute…", "floors = 5");
    graph.retype("Lot", "12", "floors * 3");
    awaitFloors(20);
    graph.onCanvas("Add Rule…", "Tiles");
    graph.on("Tiles", "", "Add Operation…", "roofHip(25)");
    graph.connect("Lot", "top", "Tiles");
    graph.on("Floor", "", "Add Parameter…", "level = split.index");
    graph.on("Floor", "", "Add Case…", "level == 0 : Shop.");
    graph.on("Facade", "", "Rename…", "Side");

    assertThat(author.document().get())
        .isEqualTo(
            """
            attr floors = 5

            Lot --> extrude(floors * 3) comp(f) { side : Side | top : Tiles } // the mass

            Side --> split(y) { 3 : Floor(split.index) }*

            Floor(level) -->
                case level == 0 : Shop.
                else : color("#b5705a")

            Tiles --> roofHip(25)
            """);
    graph.click("Tiles", "");
    graph.press(SWT.DEL);
    assertThat(author.document().get()).contains("top : Tiles. }").doesNotContain("roofHip");
    for (int gesture = 0; gesture < 9; gesture++) {
      assertThat(author.document().get()).isNotEqualTo(typed);
      graph.undo();
    }
    assertThat(author.document().get()).isEqualTo(typed);
  }

  @Test
  void refusesErrorsAndIsReadOnlyWhileTheTextHasOne() throws Exception {
    author.edit(BLOCK);

    graph.retype("Lot", "9", "height");
    assertThat(graph.status()).contains("would cause an error", "height");
    assertThat(graph.isAsking()).isTrue();
    assertThat(author.document().get()).isEqualTo(BLOCK);

    graph.click("Lot", "");
    author.change("split(y)", "split(y");
    assertThat(graph.status()).startsWith("Read-only while the text has errors. main.cga:3");
    assertThat(graph.offers("Facade", "", "Delete")).isFalse();
    graph.connect("Lot", "top", "Floor");
    assertThat(author.document().get()).contains("top : Roof");
    author.change("split(y", "split(y)");
    assertThat(graph.offers("Facade", "", "Delete")).isTrue();
  }

  @Test
  void sharesTheSelectionAndLightsTheDebuggersPath() throws Exception {
    author.edit(BLOCK);
    awaitFloors(12);
    GraphSelection selection = graph.view().selection();

    graph.click("Lot", "side");
    assertThat(shapes.current().shapes())
        .extracting(ShapeNode::symbol)
        .hasSize(4)
        .containsOnly("Facade");
    assertThat(author.textAtCaret()).startsWith("side : Facade");

    ShapeNode floor = graph.sheet().census().takenBy("Floor/0").get(0);
    shapes.select(SelectedShapes.of(floor.children().get(0), SelectedShapes.Origin.PREVIEW));
    assertThat(selection.node()).contains("Floor/0");
    assertThat(selection.way().ports()).containsOnly(new Port("Lot/0", 2), new Port("Facade/0", 1));
    Ui.waitUntil("the node has a picture", () -> graph.view().canvas().hasPictureOf("Floor/0"));

    author.placeCaretAt("split");
    Ui.eventually(() -> assertThat(selection.node()).contains("Facade/0"));

    debugging.toggleBreakpointAt("color");
    debugging.move(Debugging.START);
    Ui.eventually(() -> assertThat(selection.nextStep()).contains(new Port("Floor/0", 0)));
    assertThat(selection.debugged().nodes()).containsExactly("Lot/0", "Facade/0", "Floor/0");
  }

  @Test
  void showsADesignReadOnlyWithItsOverridesAsEdges() throws Exception {
    author.write("rules/mass.cga", "start Lot --> extrude(9) Mass\nextension Mass --> Mass.");
    String json =
        """
        {"version": "0.1", "flow": {"nodes": [], "edges": []},
         "cga": "start Rule --> A.start\\nimport A:\\"mass.cga\\" (Mass --> B.start)\\nimport B:\\"mass.cga\\""}\
        """;
    author.open(author.write("rules/tower.vcga", json));

    assertThat(graph.sheet().graph().edges())
        .extracting(Edge::target)
        .containsExactly("import A", "import B");
    Ui.eventually(() -> assertThat(graph.sheet().census().takenBy("import B")).hasSize(1));
    assertThat(graph.offers("A", "", "Delete")).isFalse();
    graph.click("B", "");
    assertThat(author.textAtCaret()).startsWith("B:");
  }

  @Test
  void plugsComponentsAndUnfoldsThem() throws Exception {
    author.write("rules/mass.cga", "start Lot --> extrude(9) Mass\nextension Mass --> Mass.");
    Path floors =
        author.write("rules/floors.cga", "start Cut --> split(y) { 3 : Floor }*\nFloor --> Floor.");
    author.edit("Lot --> NIL");

    graph.onCanvas("Add Component…", "mass.cga");
    graph.drop(floors);
    graph.connect("Lot", "NIL", "mass");
    graph.connect("mass", "Mass", "floors");
    assertThat(author.leaves()).hasSize(3);

    graph.on("floors", "", "Unfold");
    graph.click("floors.Floor", "");
    Ui.eventually(() -> assertThat(graph.sheet().census().takenBy("floors.Floor/0")).hasSize(3));
    graph.retype("floors.Cut", "3", "1");
    assertThat(author.leaves()).hasSize(9);
    assertThat(graph.status()).startsWith("main.cga");

    // Two files would change, so the editor's dialog takes over.
    graph.on("mass", "", "Unfold");
    Ui.inDialog(
        "Rename",
        () -> graph.on("mass.Mass", "", "Rename…", "Body"),
        dialog -> {
          assertThat(Ui.first(dialog, Text.class).getText()).isEqualTo("Mass");
          Ui.press(dialog, "Cancel");
        });
  }
}
