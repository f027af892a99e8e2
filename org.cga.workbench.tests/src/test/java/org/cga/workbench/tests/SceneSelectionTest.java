package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cga.preview.internal.hierarchy.HierarchyView;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.table.ShapeTableView;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.Model;
import org.cga.scene.document.LayerChoices;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Debugging;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SceneSelectionTest {
  private static final String HOUSE =
      """
      attr floors = 2
      attr flat = true
      @StartRule
      Lot --> extrude(floors * 3) Mass
      Mass --> House.
      Yard --> Lawn.
      style Tall
      attr floors = 9
      """;
  private static final String TOWER = "attr floors = 20\nLot --> extrude(floors * 4) Tower.";

  @RegisterExtension final Author author = new Author();
  @RegisterExtension final Debugging debugging = new Debugging(author);
  private final Planner planner = new Planner(author);
  private Path tower;

  @BeforeEach
  void openScene() throws Exception {
    author.write("rules/house.cga", HOUSE);
    tower = author.write("rules/tower.cga", TOWER);
    planner.map(
        "lots.geojson",
        Planner.area("A", 0, 0, 10, 10, "\"levels\": \"10\", \"use\": \"shop\""),
        Planner.area("B", 30, 0, 20, 10, "\"levels\": \"5\", \"floors\": 4"),
        Planner.area("C", 60, 0, 10, 10, "\"use\": \"shop\""));
    planner.open(
        author.write(
            "town.scene.json",
            """
            {"version": 1, "layers": [{"name": "Lots", "shapes": "lots.geojson", "rules": "rules/house.cga"}]}"""));
    planner.preview();
    Ui.run(PreviewView.ID, "Top");
  }

  @Test
  void aValueGoesToTheSelectedShapeAloneAndOnlyThatIsDerived() throws Exception {
    Model untouched = planner.shape("C").model();
    planner.click("A", SWT.NONE);

    Ui.enter(planner.field("floors", Text.class), "15");

    assertThat(heights()).containsExactly(45L, 12L, 6L);
    assertThat(planner.shape("C").model()).isSameAs(untouched);
    assertThat(Planner.selected()).containsExactly("A");

    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(heights()).containsExactly(6L, 12L, 6L);
    assertThat(planner.editor().isDirty()).isFalse();
    Planner.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertThat(heights()).containsExactly(45L, 12L, 6L);
  }

  @Test
  void theInspectorTellsMixedValuesAndWhereEachComesFrom() {
    planner.click("A", SWT.NONE);
    assertThat(planner.shown("floors")).isEqualTo("2 rule");
    planner.click("B", SWT.NONE);
    assertThat(planner.shown("floors")).isEqualTo("4 property");
    Button flat = planner.field("flat", Button.class);
    flat.setSelection(false);
    Ui.select(flat);

    planner.click("C", SWT.MOD1);
    assertThat(planner.shown("floors")).isEqualTo("(mixed) mixed");
    assertThat(planner.field("flat", Button.class).getGrayed()).isTrue();
    Ui.enter(planner.field("floors", Text.class), "7");
    assertThat(planner.shown("floors")).isEqualTo("7 shape ↺");

    Ui.choose(planner.field("For", Combo.class), "Layer Lots");
    assertThat(planner.shown("floors")).isEqualTo("2 rule");
    Ui.enter(planner.field("floors", Text.class), "3");
    assertThat(heights()).containsExactly(9L, 21L, 21L);

    planner.click("B", SWT.NONE);
    Ui.select(planner.origin("floors"));
    assertThat(planner.shown("floors")).isEqualTo("3 layer");
  }

  @Test
  void ruleFileStartRuleStyleAndSeedAreChosenForTheSelection() {
    int seed = planner.shape("B").model().initialShape().seed();
    planner.click("A", SWT.NONE);
    Ui.choose(planner.field("Style", Combo.class), "Tall");
    planner.click("B", SWT.NONE);
    Ui.choose(planner.field("Start rule", Combo.class), "Yard");
    Ui.enter(planner.field("Seed", Text.class), "5");
    planner.click("C", SWT.NONE);
    Ui.choose(planner.field("Rule file", Combo.class), "tower.cga");

    assertThat(heights()).containsExactly(27L, 0L, 80L);
    assertThat(planner.shape("B").model().initialShape().seed()).isEqualTo(seed + 5);

    planner.click("A", SWT.MOD1);
    assertThat(planner.field("Rule file", Combo.class).getText()).isEqualTo("(mixed)");
    assertThat(planner.shown("floors")).isEqualTo("(mixed) rule");
  }

  @Test
  void aValueGoesOnlyToThoseSelectedShapesWhoseRulesHaveIt() {
    planner.dropOnPreview(tower, planner.pixelOf("A"));
    planner.click("C", SWT.MOD1);

    Button flat = planner.field("flat", Button.class);
    assertThat(flat.getGrayed()).isFalse();
    flat.setSelection(false);
    Ui.select(flat);

    LayerChoices chosen = planner.document().layer("Lots").choices();
    assertThat(chosen.overrideOf("A").attributes()).isEmpty();
    assertThat(chosen.overrideOf("C").attributes()).containsOnlyKeys("flat");
  }

  @Test
  void anOverrideThatThePiecesOfACutLotShareIsReset() throws Exception {
    planner.click("B", SWT.NONE);
    Ui.enter(planner.field("floors", Text.class), "7");
    planner.addLayer(
        "Zones",
        planner.map(
            "zones.geojson",
            Planner.area("West", -5, -5, 45, 20, ""),
            Planner.area("East", 40, -5, 45, 20, "")),
        "Zones");
    Button cut = planner.setting("Cut lots", Button.class);
    cut.setSelection(true);
    Ui.select(cut);
    assertThat(heights()).containsExactly(6L, 21L, 21L, 6L);

    Ui.service(ShapeSelection.class)
        .selectInitialShapes(List.of(author.model().shapes().get(1).key()));
    Ui.select(planner.origin("floors"));

    assertThat(heights()).containsExactly(6L, 12L, 12L, 6L);
  }

  @Test
  void aBoxTheTableAndAConditionSelect() {
    Point first = planner.pixelOf("A");
    Point second = planner.pixelOf("B");
    planner.drag(
        new Point(first.x - 9, first.y - 9), new Point(second.x + 9, second.y + 9), SWT.MOD1);
    assertThat(Planner.selected()).containsExactly("A", "B");

    Table table = Ui.first(Ui.show(ShapeTableView.ID), Table.class);
    assertThat(Planner.rows(table))
        .containsExactly(
            "A|Lots|house.cga|A|10|shop|", "B|Lots|house.cga|B|5||4", "C|Lots|house.cga|C||shop|");
    assertThat(table.getSelectionIndices()).containsExactly(0, 1);

    Ui.select(table.getColumn(4));
    Planner.chooseRow(table, 0);
    assertThat(Planner.selected()).as("5 sorts before 10").containsExactly("B");

    planner.selectWhere("use == \"shop\" && floors == 2", "A", "C");
    planner.selectWhere("geometry.area > 150", "B");
    Ui.enter(Ui.first(Ui.show(ShapeTableView.ID), Text.class), "storeys > 3");
    Ui.eventually(
        () ->
            assertThat(Ui.page().findViewReference(ShapeTableView.ID).getContentDescription())
                .contains("storeys"));
  }

  @Test
  void aPropertyIsConnectedInTheTable() {
    planner.connect("levels", "floors");

    assertThat(heights()).containsExactly(30L, 15L, 6L);
    assertThat(Ui.first(Ui.show(ShapeTableView.ID), Table.class).getColumn(4).getText())
        .isEqualTo("levels → floors");
    assertThat(planner.shown("floors")).isEqualTo("(mixed) levels ↺");
    Ui.select(planner.origin("floors"));
    assertThat(heights()).containsExactly(6L, 12L, 6L);
  }

  @Test
  void aRuleFileOrAPackageIsDropped() throws Exception {
    Path pack = author.project().resolve("shed.rpk");
    author.open(author.write("rules/shed.cga", "@StartRule Lot --> extrude(1) Shed."));
    try (OpenWizard wizard = OpenWizard.forExport("org.cga.lang.ui.exportPackage")) {
      assertThat(wizard.finish()).isTrue();
    }
    Ui.page().activate(planner.editor());
    planner.preview();
    Ui.run(PreviewView.ID, "Top");

    planner.click("A", SWT.NONE);
    planner.click("B", SWT.MOD1);
    planner.dropOnPreview(tower, planner.pixelOf("A"));
    assertThat(heights()).containsExactly(80L, 16L, 6L);

    planner.dropOnPreview(pack, planner.pixelOf("C"));
    assertThat(heights()).containsExactly(80L, 16L, 1L);
  }

  @Test
  void editingARuleChangesItsShapesAndTheDebuggerTakesTheSelectedOne() throws Exception {
    planner.dropOnPreview(tower, planner.pixelOf("A"));
    Model other = planner.shape("A").model();
    planner.click("C", SWT.NONE);
    author.open(author.project().resolve("rules/house.cga"));

    author.change("floors * 3", "floors * 5");
    assertThat(heights()).containsExactly(80L, 20L, 10L);
    assertThat(planner.shape("A").model()).isSameAs(other);
    assertThat(Ui.first(Ui.show(HierarchyView.ID), Tree.class).getSelection()[0].getText())
        .contains("C");

    author.change("* 5)", "* 6");
    assertThat(heights()).as("the last good models").containsExactly(80L, 20L, 10L);
    assertThat(author.model().ruleErrors()).isNotEmpty();
    author.change("* 6", "* 6)");

    author.placeCaretAt("House.");
    Ui.waitUntil(
        "the caret lights up its shapes",
        () -> Ui.service(ShapeSelection.class).current().shapes().size() == 2);
    debugging.move(Debugging.START);
    assertThat(debugging.pause().model().initialShape().id()).contains("C");
  }

  @Test
  void aSelectedPartStaysWithItsShapeWhenAnotherGoes() throws Exception {
    planner.click("B", SWT.NONE);
    planner.click("B", SWT.NONE);
    assertThat(Ui.service(ShapeSelection.class).current().single().orElseThrow().symbol())
        .isEqualTo("House");

    planner.map(
        "lots.geojson", Planner.area("B", 30, 0, 20, 10, ""), Planner.area("C", 60, 0, 10, 10, ""));

    Ui.eventually(() -> assertThat(author.model().shapes()).hasSize(2));
    assertThat(Ui.service(ShapeSelection.class).current().shapes())
        .isEqualTo(planner.shape("B").model().leaves());
  }

  @Test
  void aRuleFileOnItsOwnShowsTheSelectedShapesValue() throws Exception {
    author.write("rules/main.settings.json", "{\"version\": 1, \"shapes\": \"../lots.geojson\"}");
    author.edit("attr levels = 1\nLot --> extrude(levels) Mass.");
    planner.preview();
    Ui.run(PreviewView.ID, "Top");
    assertThat(planner.shown("levels")).isEqualTo("(mixed) mixed");

    planner.click("B", SWT.NONE);
    assertThat(planner.shown("levels")).isEqualTo("5 property");

    Ui.enter(planner.field("levels", Text.class), "8");
    assertThat(heights()).containsExactly(8L, 8L, 8L);
    Planner.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertThat(heights()).containsExactly(10L, 5L, 1L);
  }

  private List<Long> heights() {
    return author.model().models().stream()
        .map(model -> Math.round(model.leaves().get(0).scopeSize().y()))
        .toList();
  }
}
