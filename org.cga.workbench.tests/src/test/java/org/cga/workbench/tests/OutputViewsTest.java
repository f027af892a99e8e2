package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.lang.ui.editor.ProblemAnnotations;
import org.cga.preview.internal.output.ConsoleView;
import org.cga.preview.internal.reports.ReportsView;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OutputViewsTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void reportsAreGroupedWithTheirShares() throws Exception {
    Tree reports = Ui.first(Ui.show(ReportsView.ID), Tree.class);

    author.edit(
        """
        Lot --> split(x) { 5 : Part("Shop") | 10 : Part("Flat") | ~1 : Part("Flat") }
        Part(use) --> report("Area." + use, geometry.area) report("Use", use)
        """);

    assertThat(Ui.rows(reports))
        .containsExactly(
            "Area|3|600||200|100|300",
            "  Flat|2|500|83.3 %|250|200|300",
            "  Shop|1|100|16.7 %|100|100|100",
            "Use|3|||||",
            "  \"Flat\"|2||66.7 %|||",
            "  \"Shop\"|1||33.3 %|||");
  }

  @Test
  void aPrintedLineLeadsToItsSourceAndItsShape() throws Exception {
    author.edit(
        "Lot --> split(x) { 10 : Part }*\nPart --> t(0, 1, 0) print(\"at \" + scope.tx) Done.");

    TableItem line = follow(2);

    assertThat(List.of(line.getText(0), line.getText(1), line.getText(2)))
        .containsExactly("at 20", "Part", "main.cga:2");
    assertThat(author.textAtCaret()).startsWith("print(");
    assertThat(Ui.service(ShapeSelection.class).current().single())
        .contains(author.model().roots().get(0).children().get(2));
  }

  @Test
  void aProblemWhileDerivingIsUnderlinedAndLeadsToItsShape() throws Exception {
    author.edit(
        "Lot --> split(x) { 10 : Part }*\nPart --> i(\"door\" + scope.sx + \".obj\") Done.");

    TableItem line = follow(0);

    assertThat(line.getText(0)).contains("door10.obj");
    assertThat(author.marked(ProblemAnnotations.WARNING)).anyMatch(text -> text.contains("door"));
    assertThat(Ui.service(ShapeSelection.class).current().single().orElseThrow().symbol())
        .isEqualTo("Part");
  }

  private static TableItem follow(int line) {
    Table console = Ui.first(Ui.show(ConsoleView.ID), Table.class);
    console.setSelection(line);
    Ui.select(console);
    return console.getItem(line);
  }
}
