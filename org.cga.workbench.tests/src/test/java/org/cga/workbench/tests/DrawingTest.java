package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawnShape;
import org.cga.preview.internal.reports.ReportsView;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.view.Camera;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.cga.scene.Draft;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Draughtsman;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Streets here are 10 m wide with sidewalks of 3 m, so a block begins 8 m from their middles. */
class DrawingTest {
  private static final String RULES =
      """
      attr floors = 3
      @StartRule
      Lot --> report("Floor area", floors * geometry.area) extrude(3 * floors)
      LotInner --> Lot
      """;

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private final Draughtsman hand = new Draughtsman(planner);
  private Path scene;

  @BeforeEach
  void writeRules() throws Exception {
    author.write("rules/house.cga", RULES);
  }

  @Test
  void aBlockIsDrawnInAnEmptySceneAndItsFloorAreaFollowsADraggedNode() throws Exception {
    open("");
    Camera camera = planner.preview().viewport().view().camera();
    drawBlock();

    assertThat(planner.document().layers()).extracting(Layer::name).containsExactly("Plan");
    assertThat(planner.preview().viewport().view().camera()).isEqualTo(camera);
    assertThat(floorArea()).isCloseTo(3 * 84 * 44, within(2.0));

    hand.hold(100, 60, SWT.NONE);
    hand.dragTo(100, 70, SWT.NONE);
    assertThat(floorArea()).isCloseTo(3 * blockWithCornerAt(70), within(2.0));
    hand.press(SWT.SHIFT);
    hand.dragTo(101, 80, SWT.NONE);
    hand.letGoAt(101, 80);
    assertThat(floorArea()).isCloseTo(3 * blockWithCornerAt(80), within(2.0));

    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(floorArea()).isCloseTo(3 * 84 * 44, within(2.0));
    Planner.command(IWorkbenchCommandConstants.EDIT_REDO);
    planner.save();
    Ui.page().closeAllEditors(false);
    planner.open(scene);
    assertThat(floorArea()).isCloseTo(3 * blockWithCornerAt(80), within(2.0));
  }

  @Test
  void whatMakesNoSenseIsRefusedAndNothingIsLost() throws Exception {
    open("");
    hand.type("s");
    hand.click(0, 0);
    hand.type("0<90\n");
    assertThat(hand.hint()).startsWith("A street needs a length.");
    assertThat(planner.editor().isDirty()).isFalse();
    hand.press(SWT.ESC);
    hand.type("40<0\n30 yards\n");
    assertThat(hand.hint()).startsWith("'30 yards' is no length");
    assertThat(drawing().nodes().values()).containsExactlyInAnyOrder(at(0, 0), at(40, 0));

    hand.press(SWT.ESC);
    hand.type("p");
    hand.click(0, 20);
    hand.type("40<0\n");
    hand.click(0, 60);
    hand.type("40<0\n\n");
    assertThat(hand.hint()).startsWith("A shape cannot cross itself.");
    hand.type("\b\n");
    assertThat(onlyShape().polygon().getArea()).isCloseTo(800, within(15.0));

    SceneDocument before = planner.document();
    hand.hold(40, 20, SWT.NONE);
    hand.dragTo(60, 20, SWT.NONE);
    hand.dragTo(0, 20, SWT.NONE);
    hand.letGoAt(0, 20);
    assertThat(hand.hint()).contains("cannot lie on each other");
    assertThat(planner.document()).isEqualTo(before);
    hand.hold(40, 20, SWT.NONE);
    hand.dragTo(60, 20, SWT.NONE);
    hand.press(SWT.ESC);
    hand.letGoAt(60, 20);
    assertThat(planner.document()).isEqualTo(before);
    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(drawing().shapes()).isEmpty();
  }

  @Test
  void theStreetsOfAMapAreSplitWidenedCurvedBridgedAndDeleted() throws Exception {
    Path map =
        planner.map("streets.geojson", Planner.line("A", 0, 0, 100, 0, 100, 60, 0, 60, 0, 0));
    String original = Files.readString(map);
    open(
        """
        {"name": "Town", "district": {"streets": "streets.geojson", "street-width": 10}, "rules": "rules/house.cga"}""");
    double east = 385_000;
    double north = 6_672_000;
    hand.lookDownOn(east + 50, north + 30, 0.5);

    hand.type("s");
    hand.click(east + 40, north + 1);
    hand.click(east + 41, north + 59);
    assertThat(floorArea()).isCloseTo(3 * (84 - 16) * 44, within(4.0));

    hand.type("e");
    hand.click(east + 40, north + 15);
    Ui.enter(hand.field("Width"), "20");
    assertThat(floorArea()).isCloseTo(3 * (84 - 26) * 44, within(4.0));
    hand.drag(east + 40, north + 30, east + 55, north + 30);
    // An arc of 15 m over a chord of 60 m has a radius of 37.5 m.
    assertThat(Double.parseDouble(hand.field("Length").getText()))
        .isCloseTo(2 * 37.5 * Math.asin(30 / 37.5), within(0.2));
    hand.press(SWT.DEL);
    assertThat(floorArea()).isCloseTo(3 * 84 * 44, within(2.0));

    int nodes = drawing().nodes().size();
    hand.doubleClick(east + 15, north);
    assertThat(drawing().nodes()).hasSize(nodes + 1);
    hand.type("s");
    hand.press(SWT.PAGE_UP);
    hand.click(east + 70, north - 30);
    hand.doubleClick(east + 70, north + 90);
    assertThat(drawing().nodes()).hasSize(nodes + 3);
    assertThat(hand.hint()).startsWith("Click where a street begins");

    planner.preview().drawing().writeMap(map);
    assertThat(hand.hint()).contains("would replace a file that the scene is made from");
    assertThat(map).hasContent(original);
    planner.preview().drawing().writeMap(map.resolveSibling("plan.geojson"));
    assertThat(Files.readString(map.resolveSibling("plan.geojson")).split("LineString", -1))
        .hasSize(drawing().streets().size() + 1);
  }

  @Test
  void aScenarioGetsALayerOfItsOwnAndUndoStepsBackAlongARunOfStreets() throws Exception {
    open("");
    OpenScene open = planner.editor().getAdapter(OpenScene.class);
    open.edit("Add Scenario", old -> old.withScenario("Idea", Optional.empty()));
    open.showScenario(Optional.of("Idea"));
    hand.lookDownOn(50, 30, 0.5);

    hand.type("s");
    hand.click(0, 0);
    hand.type("100<0\n60<90\n");
    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    hand.type("30<270\n");

    assertThat(drawing().nodes().values())
        .containsExactlyInAnyOrder(at(0, 0), at(100, 0), at(100, -30));
    assertThat(planner.document().layer("Plan"))
        .isEqualTo(
            new Layer("Plan", false, Draft.BLANK, planner.document().layer("Plan").choices()));
  }

  @Test
  void aShapeSnapsToTheCornerOfAFootprintUnlessShiftIsHeld() throws Exception {
    planner.map("houses.geojson", Planner.area("A", 0, 0, 20, 10, ""));
    open("{\"name\": \"Houses\", \"shapes\": \"houses.geojson\"}");
    double east = 385_000;
    double north = 6_672_000;
    hand.lookDownOn(east + 30, north, 0.5);

    hand.type("p");
    hand.click(east + 21, north + 1);
    hand.click(east + 60, north + 1);
    hand.click(east + 21, north + 11, SWT.SHIFT);
    hand.type("\n");

    assertThat(onlyShape().corners())
        .containsExactly(at(east + 20, north), at(east + 60, north), at(east + 21, north + 11));
  }

  @Test
  void streetsGrowFromTheOnesInABox() throws Exception {
    open("");
    drawBlock();
    hand.type("e");
    hand.hold(-10, -10, SWT.MOD1);
    hand.dragTo(110, 70, SWT.MOD1);
    hand.letGoAt(110, 70);
    assertThat(hand.hint()).startsWith("4 streets");

    Ui.inDialog("Grow Streets", () -> hand.type("g"), dialog -> Ui.press(dialog, "OK"));

    Drawing grown = drawing();
    // By Euler's formula, this is the number of blocks.
    assertThat(grown.streets().size() - grown.nodes().size() + 1).isGreaterThan(2);
    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(drawing().streets()).hasSize(4);
  }

  @Test
  void aShapeIsDrawnOnASlopeInPerspectiveAndGetsItsFirstAndStreetEdges() throws Exception {
    author.write(
        "slope.asc", "ncols 2\nnrows 2\nxllcorner -300\nyllcorner -300\ncellsize 300\n20 80 20 80");
    open("{\"name\": \"Slope\", \"terrain\": \"slope.asc\"}");
    Camera oblique = new Camera(new Vec3(20, 54, -10), 20, 40, 150, false);
    planner.preview().viewport().moveCamera(any -> oblique);

    hand.type("r");
    hand.click(0, 0);
    hand.type("40<0\n");
    hand.pointAt(30, 10);
    hand.type("20\n");
    Vec2 corner = onlyShape().corners().get(0);
    assertThat(corner.length()).isLessThan(0.5);
    assertThat(onlyShape().polygon().getArea()).isCloseTo(800, within(0.1));
    assertThat(Planner.selected()).containsExactlyElementsOf(drawing().shapes().keySet());

    hand.type("e");
    hand.click(40, 10);
    hand.press(SWT.HOME);
    hand.type("12\n");

    InitialShape lot = author.model().shapes().get(0).shape().source();
    Mesh ground = lot.geometry();
    List<Vec3> ring = ground.positionsOf(ground.faces().get(0).outline());
    // The ground rises by a fifth to the east, from 50 m.
    assertThat(ring.get(0).distanceTo(new Vec3(40, 58, 0))).isLessThan(0.6);
    assertThat(ring.get(1).distanceTo(new Vec3(40, 58, -20))).isLessThan(0.6);
    assertThat(lot.attributes())
        .containsEntry("streetWidth", FloatArray.of(new double[] {12, 0, 0, 0}));

    hand.type("10<0\n");
    assertThat(onlyShape().polygon().getArea()).isCloseTo(50 * 20, within(0.1));
    hand.doubleClick(25, 20);
    hand.type("6<90\n");
    assertThat(onlyShape().polygon().getArea()).isCloseTo(50 * 20 + 50 * 3, within(0.1));
    hand.press(SWT.DEL);
    assertThat(onlyShape().corners()).hasSize(4);
  }

  private void open(String layers) throws Exception {
    scene = author.write("town.scene.json", "{\"version\": 1, \"layers\": [" + layers + "]}");
    planner.open(scene);
    Ui.show(PreviewView.ID);
    hand.type("e");
    hand.lookDownOn(50, 30, 0.5);
  }

  /** With a hand that is a little off, which snapping makes up for. */
  private void drawBlock() {
    hand.type("s10\n");
    hand.click(0, 0);
    hand.pointAt(80, 1);
    hand.type("100\n");
    hand.pointAt(101, 40);
    hand.type("60\n");
    hand.click(2, 61);
    hand.click(1, 1);
  }

  /** The block when its north-east node lies so far north. */
  private static double blockWithCornerAt(double north) {
    double slope = (north - 60) / 100;
    return 84 * (60 + 50 * slope - 8 * Math.hypot(1, slope) - 8);
  }

  /** As the Reports view shows it. */
  private double floorArea() {
    author.awaitOutcome();
    String row = Ui.rows(Ui.first(Ui.show(ReportsView.ID), Tree.class)).get(0);
    Ui.show(PreviewView.ID);
    assertThat(row).startsWith("Floor area|");
    return Double.parseDouble(row.split("\\|", -1)[2]);
  }

  private Drawing drawing() {
    List<Layer> layers = planner.document().layers();
    return author
        .model()
        .result()
        .draftOf(layers.get(layers.size() - 1).name())
        .orElseThrow()
        .drawing();
  }

  private DrawnShape onlyShape() {
    assertThat(drawing().shapes()).hasSize(1);
    return drawing().shapes().values().iterator().next();
  }

  private static Vec2 at(double east, double north) {
    return new Vec2(east, north);
  }
}
