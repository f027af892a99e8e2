package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.analysis.AnalysisView;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.scene.Overlay;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.report.PlainTable;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnalysisViewTest {
  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private Composite page;

  @AfterEach
  void closeTheView() {
    Ui.page().hideView(view());
  }

  /** The default lot measures 30 m by 20 m. On the equator, a day has 12 hours. */
  @Test
  void hoursOfSunFollowTheRulesAndCanBeStopped() throws Exception {
    author.edit("Lot --> extrude(10) Mass.");
    show("Hours of sun");
    Ui.enter(field("Cell", Text.class), "5");
    Ui.enter(field("Place", Text.class), "0, 0");

    assertThat(row("roofs").get(1)).isCloseTo(12, within(0.1));
    assertThat(row("facades").get(0)).isCloseTo(1000, within(0.1));
    assertThat(overlay().orElseThrow().legend().caption().get(1)).startsWith("0.00° N, 0.00° E");

    author.change("10", "20");
    author.awaitOutcome();
    assertThat(row("facades").get(0)).isCloseTo(2000, within(0.1));

    Ui.enter(field("Hours", Text.class), "12-15");
    Link state = Ui.first(page, Link.class);
    Ui.select(state);
    assertThat(state.getText()).startsWith("Stopped.");
    assertThat(overlay()).isEmpty();
    Ui.select(state);
    assertThat(row("roofs").get(1)).isEqualTo(3);

    closeTheView();
    assertThat(overlay()).isEmpty();
  }

  @Test
  void aClickPlacesTheEye() throws Exception {
    author.edit("Lot --> extrude(10) Mass.");
    show("View from a point");
    Ui.enter(field("Cell", Text.class), "5");
    overlay();

    Vec2 pixel = planner.preview().viewport().view().project(new Vec3(15, 0, 5)).orElseThrow();
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      Event event = new Event();
      event.x = (int) Math.round(pixel.x());
      event.y = (int) Math.round(pixel.y());
      event.button = 1;
      planner.preview().viewport().canvas().notifyListeners(type, event);
    }

    Vec3 eye = Ui.service(LiveAnalysis.class).choice().eye().orElseThrow();
    assertThat(eye.distanceTo(new Vec3(15, 1.6, 5))).isLessThan(0.8);
    assertThat(row("rectangle").get(1)).as("only the front is seen").isCloseTo(300, within(0.1));
  }

  /** Of a main street with two side streets, only the middle carries trips. */
  @Test
  void betweennessSetsWidthsInOneStep() throws Exception {
    planner.map(
        "streets.geojson",
        Planner.line("Main", 0, 0, 300, 0),
        Planner.line("West", 100, 0, 100, 100),
        Planner.line("East", 200, 0, 200, 100));
    planner.open(
        author.write(
            "town.scene.json",
            """
            {"version": 1, "layers": [{"name": "Plan", "district": {"streets": "streets.geojson"}}]}"""));
    show("Betweenness");
    assertThat(row("at 385150,6672000").get(4)).isCloseTo(40, within(1e-6));
    assertThat(overlay().orElseThrow().lines().count()).isEqualTo(5);

    Ui.enter(field("to", Text.class), "13");
    Ui.select(Ui.find(page, Button.class, it -> it.getText().equals("Set Widths")));
    assertThat(widths()).containsExactly("13", "6.5", "6.5", "6.5", "6.5");

    Ui.service(PreviewInput.class).scene().orElseThrow().undo();
    assertThat(widths()).containsOnly("6.5");
  }

  private List<String> widths() {
    author.awaitOutcome();
    return author.model().shapes().stream()
        .map(derived -> derived.shape().source())
        .filter(shape -> shape.startRule().equals(Optional.of("Street")))
        .map(shape -> shape.attributes().get("streetWidth").text())
        .sorted()
        .toList();
  }

  private void show(String topic) {
    author.awaitOutcome();
    Ui.run(PreviewView.ID, "Analyse");
    page = Ui.show(AnalysisView.ID);
    Ui.choose(field("Show", Combo.class), topic);
  }

  private static AnalysisView view() {
    return (AnalysisView) Ui.page().findView(AnalysisView.ID);
  }

  private <T extends Control> T field(String label, Class<T> type) {
    T field =
        Ui.first(Ui.find(page, Label.class, it -> it.getText().equals(label)).getParent(), type);
    assertThat(field.isVisible()).as(label).isTrue();
    return field;
  }

  private static void awaitFindings() {
    Ui.waitUntil("the analysis has ended", () -> !Ui.service(LiveAnalysis.class).isUnderWay());
  }

  /** The numbers of the last row that has this as its last name. */
  private static List<Double> row(String name) {
    awaitFindings();
    PlainTable table = view().table();
    return table.rows().stream()
        .filter(row -> row.names().get(row.names().size() - 1).equals(name))
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new AssertionError(table.toCsv()))
        .numbers();
  }

  /** That which is on the canvas. */
  private Optional<Overlay> overlay() {
    awaitFindings();
    Ui.waitUntil("the preview is up to date", planner.preview()::isCurrent);
    return planner.preview().viewport().shownView().orElseThrow().scene().overlay();
  }
}
