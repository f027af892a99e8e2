package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.preview.internal.reports.Bars;
import org.cga.preview.internal.reports.ReportsView;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.ShapeKey;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportsViewTest {
  private static final String HOUSE =
      """
      attr floors = 2
      Lot --> report("Land", geometry.area) report("GFA", floors * geometry.area) extrude(3 * floors)
      """;

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private Composite page;
  private Path scene;

  @Test
  void groupsDividesAndComparesAndTheSceneKeepsThat() throws Exception {
    openThreeLots();
    Ui.choose(Ui.first(page, Combo.class), "By zone");
    Ui.inDialog(
        "Divide Reports",
        () -> Ui.run(ReportsView.ID, "Divide One Report by Another…"),
        dialog -> {
          Ui.choose(Ui.all(dialog, Combo.class).get(0), "GFA");
          Ui.choose(Ui.all(dialog, Combo.class).get(1), "Land");
          Ui.first(dialog, Text.class).setText("FAR");
          Ui.press(dialog, "OK");
        });
    Ui.service(PreviewInput.class)
        .scene()
        .orElseThrow()
        .showScenarios(List.of(Optional.empty(), Optional.of("Dense")));
    author.awaitOutcome();

    Tree table = Ui.all(page, Tree.class).get(1);
    Ui.expand(table.getItem(0));
    assertThat(table.isVisible()).isTrue();
    assertThat(Ui.rows(table))
        .startsWith(
            "FAR|3|6|+3|+100",
            "  East|2|6|+4|+200",
            "  West|3.33|6|+2.67|+80",
            "GFA|1,200|2,400|+1,200|+100");
    assertThat(Ui.all(page, Label.class))
        .extracting(Label::getText)
        .contains("FAR  +100 %", "3 → 6");

    Ui.choose(table.getItem(1));
    Bars bars = view().chart().bars().orElseThrow();
    assertThat(bars.title()).isEqualTo("GFA by zone");
    assertThat(bars.categories().get("East").byScenario()).containsExactly(200.0, 600.0);
    // The second scenario has twice the floor area, and so twice the paint.
    assertThat(pixelsOf(new RGB(70, 130, 190)) / pixelsOf(new RGB(224, 142, 60)))
        .isBetween(1.8, 2.2);

    planner.save();
    assertThat(SceneFile.read(scene).reports())
        .isEqualTo(
            ReportChoices.NONE
                .withGroupBy(Optional.of("zone"))
                .withRatio("FAR", new ReportChoices.Ratio("GFA", "Land"))
                .withKeyNumber("FAR", true));
  }

  @Test
  void followsTheSelectionUnlessToldNotTo() throws Exception {
    openThreeLots();
    Tree statistics = Ui.first(page, Tree.class);
    assertThat(Ui.rows(statistics).get(0)).startsWith("GFA|3|1200|");

    Ui.service(ShapeSelection.class)
        .selectInitialShapes(List.of(new ShapeKey("Lots", "B"), new ShapeKey("Lots", "C")));
    assertThat(Ui.rows(statistics).get(0)).startsWith("GFA|2|1000|");
    assertThat(view().getContentDescription()).isEqualTo("The selection: 2 of 3 initial shapes.");

    Ui.run(ReportsView.ID, "Follow the Selection");
    assertThat(Ui.rows(statistics).get(0)).startsWith("GFA|3|1200|");
    Ui.run(ReportsView.ID, "Follow the Selection");
  }

  @Test
  void sumsUpManyShapesAndSaysWhatIsLacking() throws Exception {
    open(
        ", {\"name\": \"Gone\", \"shapes\": \"gone.geojson\"}",
        IntStream.range(0, 400)
            .mapToObj(at -> Planner.area("P" + at, at % 20 * 20, at / 20 * 20, 10, 10, ""))
            .toArray(String[]::new));
    Ui.eventually(
        () ->
            assertThat(Ui.rows(Ui.first(page, Tree.class)))
                .anyMatch(it -> it.startsWith("GFA|400|80000|")));
    assertThat(view().getContentDescription())
        .startsWith("These figures may be wrong: layer 'Gone'");
  }

  /** A and B, of 100 m² and 200 m², lie in the west; C, of 100 m², in the east. */
  private void openThreeLots() throws Exception {
    planner.map(
        "zones.geojson",
        Planner.area("West", -5, -5, 60, 30, ""),
        Planner.area("East", 55, -5, 30, 30, ""));
    open(
        ", {\"name\": \"Zones\", \"zones\": \"zones.geojson\"}",
        Planner.area("A", 0, 0, 10, 10, ""),
        Planner.area("B", 30, 0, 20, 10, "\"floors\": 4"),
        Planner.area("C", 60, 0, 10, 10, ""));
  }

  private void open(String moreLayers, String... lots) throws Exception {
    author.write("rules/house.cga", HOUSE);
    planner.map("lots.geojson", lots);
    scene =
        author.write(
            "town.scene.json",
            """
            {"version": 1, "layers": [{"name": "Lots", "shapes": "lots.geojson", "rules": "rules/house.cga"}%s],
             "scenarios": {"Dense": {"Lots": {"attributes": {"floors": 6}}}}}"""
                .formatted(moreLayers));
    planner.open(scene);
    page = Ui.show(ReportsView.ID);
  }

  private static ReportsView view() {
    return (ReportsView) Ui.page().findView(ReportsView.ID);
  }

  private static double pixelsOf(RGB colour) {
    Canvas canvas = view().chart().control();
    canvas.setSize(400, 300);
    Image picture = new Image(canvas.getDisplay(), 400, 300);
    GC gc = new GC(picture);
    Event paint = new Event();
    paint.gc = gc;
    canvas.notifyListeners(SWT.Paint, paint);
    gc.dispose();
    ImageData data = picture.getImageData();
    picture.dispose();
    return IntStream.range(0, data.width * data.height)
        .filter(
            at ->
                data.palette.getRGB(data.getPixel(at % data.width, at / data.width)).equals(colour))
        .count();
  }
}
