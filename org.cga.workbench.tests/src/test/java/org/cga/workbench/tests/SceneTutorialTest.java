package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.preview.internal.reports.ReportsView;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.view.PreviewView;
import org.cga.preview.internal.view.Viewport;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.cga.runtime.value.Value;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.report.ReportTable;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.CommandLine;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Follows "A town" in docs/tutorial.md, step by step. */
class SceneTutorialTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("cga.tests.root"));
  private static final String FLOOR_AREA = "FloorArea.Total";

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);

  @Test
  void aTownIsPlannedSavedAndReopenedAndTheCommandLineAgrees() throws Exception {
    planner.copyExamples();
    Path scene = author.project().resolve("town/mine.scene.json");
    try (OpenWizard wizard = OpenWizard.forNew("org.cga.preview.newScene")) {
      Ui.first(wizard.page(), Text.class).setText("Town/town");
      wizard.field("File name:", Text.class).setText("mine");
      assertThat(wizard.finish()).isTrue();
    }
    addExistingBuildings();
    addDistrictAndZones();
    String lot = changeOneLot();
    compareScenarios(lot);
    double dense = floorArea(author.model());
    double base = floorArea(author.model().compared().orElseThrow());
    assertThat(dense).isGreaterThan(base);
    String table = reports().toCsv();

    planner.save();
    Ui.page().closeEditor(planner.editor(), false);
    Ui.waitUntil("nothing is shown", () -> Ui.service(LiveModel.class).model().isEmpty());
    planner.open(scene);
    assertThat(floorArea(author.model())).isEqualTo(base);
    Ui.choose(Ui.first(planner.page(), Combo.class), "Dense");
    assertThat(floorArea(author.model())).isEqualTo(dense);

    CommandLine.run(author.project(), commandInTutorial("generate"));
    Matcher sum =
        Pattern.compile("\"" + FLOOR_AREA + "\":\\s*\\{[^}]*\"sum\":\\s*([\\d.]+)")
            .matcher(Files.readString(author.project().resolve("dense.json")));
    assertThat(sum.find()).isTrue();
    assertThat(Double.parseDouble(sum.group(1))).isCloseTo(dense, within(1e-6));
    CommandLine.run(author.project(), commandInTutorial("report") + " -o both.csv");
    assertThat(Files.readString(author.project().resolve("both.csv"))).isEqualTo(table);
  }

  private void addExistingBuildings() {
    planner.addLayer("Shapes", author.project().resolve("town/buildings.geojson"), "Existing");
    dropPlanningRulesOnRow(0);
    planner.connect("levels", "floors");

    // The mill has five levels on an L of 34 m by 14 m and 14 m by 16 m.
    DerivedShape mill = author.model().shapes().get(0);
    assertThat(floorArea(mill.model())).isCloseTo(5 * (34 * 14 + 14 * 16), within(1e-6));
  }

  private void addDistrictAndZones() {
    planner.addLayer("Streets", author.project().resolve("town/streets.geojson"), "District");
    dropPlanningRulesOnRow(1);
    Ui.choose(planner.field("For", Combo.class), "Streets of District");
    Ui.choose(planner.field("Rule file", Combo.class), "street.cga");
    planner.addLayer("Zones", author.project().resolve("town/zones.geojson"), "Zones");

    assertThat(author.model().shapes())
        .filteredOn(it -> it.shape().isStreet())
        .isNotEmpty()
        .allMatch(
            it -> it.shape().program().file().name().equals("street.cga") && !it.model().failed());
  }

  private String changeOneLot() {
    planner.preview();
    Ui.run(PreviewView.ID, "Top");
    String lot =
        author.model().shapes().stream()
            .filter(it -> !it.shape().isStreet())
            .filter(it -> Value.of("Centre").equals(it.shape().source().attributes().get("Zones")))
            .max(Comparator.comparingDouble(it -> it.shape().source().geometry().area()))
            .orElseThrow()
            .key()
            .id();
    planner.click(lot, SWT.NONE);
    assertThat(Planner.selected()).containsExactly(lot);
    assertThat(planner.shown("FAR")).isEqualTo("1.6 Zones");
    double others = floorArea(author.model()) - floorArea(planner.shape(lot).model());

    Ui.enter(planner.field("FAR", Text.class), "5");

    assertThat(ratioOf(planner.shape(lot))).isCloseTo(5, within(0.5));
    assertThat(floorArea(author.model()) - floorArea(planner.shape(lot).model()))
        .isCloseTo(others, within(1e-6));
    return lot;
  }

  private void compareScenarios(String lot) {
    planner.name("Add a scenario", "New Scenario", "Dense");
    Planner.chooseRow(planner.layers(), 1);
    Ui.enter(planner.field("FAR", Text.class), "2.5");
    assertThat(planner.shown("FAR")).isEqualTo("2.5 layer in Dense ↺");
    Ui.choose(Ui.all(planner.page(), Combo.class).get(1), "Base");

    DerivedModel base = author.model().compared().orElseThrow();
    ShapeKey key = planner.shape(lot).key();
    assertThat(planner.shape(lot).model()).isSameAs(base.find(key).orElseThrow().model());
    Viewport left = planner.preview().viewport();
    Viewport right = planner.preview().comparedViewport().orElseThrow();
    right.moveCamera(camera -> camera.orbited(30, -40));
    assertThat(left.view().camera()).isEqualTo(right.view().camera());
    assertThat(left.view().scene()).isNotSameAs(right.view().scene());
  }

  private void dropPlanningRulesOnRow(int row) {
    Rectangle bounds = planner.layers().getItem(row).getBounds();
    Planner.drop(
        author.project().resolve("planning/rules/planning.cga"),
        planner.layers(),
        new Point(bounds.x + 5, bounds.y + bounds.height / 2));
  }

  private ReportTable reports() {
    Ui.show(ReportsView.ID);
    ReportsView view = (ReportsView) Ui.page().findView(ReportsView.ID);
    Ui.waitUntil(
        "the reports are compared", () -> view.table().filter(ReportTable::compares).isPresent());
    return view.table().orElseThrow();
  }

  private static double ratioOf(DerivedShape lot) {
    return floorArea(lot.model()) / lot.shape().source().geometry().area();
  }

  private static double floorArea(DerivedModel all) {
    return all.models().stream().mapToDouble(SceneTutorialTest::floorArea).sum();
  }

  private static double floorArea(Model model) {
    return Optional.ofNullable(model.reports().get(FLOOR_AREA))
        .flatMap(Report::numbers)
        .map(Report.Statistics::sum)
        .orElse(0.0);
  }

  private static String commandInTutorial(String name) throws IOException {
    return Files.readAllLines(CHECKOUT.resolve("docs/tutorial.md")).stream()
        .filter(line -> line.startsWith("cga " + name + " town/"))
        .findFirst()
        .orElseThrow();
  }
}
