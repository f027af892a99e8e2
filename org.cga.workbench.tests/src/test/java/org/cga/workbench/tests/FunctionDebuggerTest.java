package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.workbench.tests.harness.Debugging.BACK;
import static org.cga.workbench.tests.harness.Debugging.BACK_INTO;
import static org.cga.workbench.tests.harness.Debugging.INTO;
import static org.cga.workbench.tests.harness.Debugging.OUT;
import static org.cga.workbench.tests.harness.Debugging.OVER;
import static org.cga.workbench.tests.harness.Debugging.START;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_DEBUG_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_EXPRESSION_VIEW;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;

import java.util.Optional;
import org.cga.preview.internal.debug.ValueHover;
import org.cga.preview.internal.debug.why.WhyView;
import org.cga.preview.internal.output.ConsoleView;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.value.Value;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Debugging;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The debugger inside functions, and the Why view. */
class FunctionDebuggerTest {
  private static final String RULES =
      """
      attr floors = 2
      height(n) with (below := n - 1) =
        case n <= 1 : 4
        else : 3 + height(below)
      Lot -->
        extrude(height(floors))
        set(floors, floors * 10)
        Done.
      """;

  @RegisterExtension
  @Order(1)
  final Author author = new Author();

  @RegisterExtension
  @Order(2)
  final Debugging debugger = new Debugging(author);

  @Test
  void aBreakpointInAFunctionShowsItsFramesAndOutlastsAnEdit() throws Exception {
    author.edit(RULES);
    debugger.toggleBreakpointAt("case n");

    assertThat(debugger.move(START)).isEqualTo("4");
    assertRows(ID_DEBUG_VIEW, "height(1)  line 3", "height(2)  line 4", "Lot  line 6");
    assertRows(ID_VARIABLE_VIEW, "n|1", "below|0");
    assertThat(hoverAt("below)")).contains("below = 0");
    assertThat(debugger.after(() -> author.type(": 4", ": 5"))).isEqualTo("5");

    assertThat(debugger.move(BACK)).isEqualTo("n <= 1");
    assertThat(debugger.move(OVER)).isEqualTo("5");
    assertThat(debugger.move(OUT)).isEqualTo("height(below)");
    assertRows(ID_VARIABLE_VIEW, "height(below)|5", "n|2");
    assertThat(debugger.move(INTO)).isEqualTo("height(floors)");
    assertThat(debugger.pause().message()).contains("Gave 8");
    assertThat(debugger.move(BACK_INTO)).isEqualTo("height(below)");
  }

  @Test
  void theWhyViewUnfoldsTheStepAndLeadsToTheSet() throws Exception {
    author.edit(RULES);
    Ui.service(PreviewInput.class).changeSettings(old -> old.withAttribute("floors", Value.of(1)));
    author.awaitOutcome();
    debugger.move(START);
    assertRows(WhyView.ID, "height(floors)|4", "floors|1|user", "case n <= 1 : 4|4");

    debugger.move(OVER);
    debugger.move(OVER);
    assertThat(hoverAt("floors * 10")).get().asString().startsWith("floors = 10  (set in Lot");
    author.placeCaretAt("floors * 10");
    debugger.run("org.cga.preview.why");
    assertRows(WhyView.ID, "floors|10|set in Lot", "floors * 10|10", "floors|1|user");

    Tree tree = Ui.first(Ui.show(WhyView.ID), Tree.class);
    Ui.choose(tree.getItem(0));
    Event doubleClick = new Event();
    doubleClick.item = tree.getItem(0);
    assertThat(debugger.after(() -> tree.notifyListeners(SWT.DefaultSelection, doubleClick)))
        .isEqualTo("set(floors, floors * 10)");

    Ui.first(Ui.show(WhyView.ID), Text.class).setText("flors");
    assertShowsLabel(WhyView.ID, "'floors'");
  }

  @Test
  void aFailedWatchAndALongWarningCanBeRead() throws Exception {
    author.edit(
        "attr floors = 2\nLot --> i(\"a/long/way/to/an/asset/that/is/nowhere/at/all.obj\")");
    Ui.show(ConsoleView.ID);
    assertShowsLabel(ConsoleView.ID, author.model().diagnostics().get(0).message());

    debugger.move(START);
    debugger.watch("flors");
    Ui.eventually(
        () ->
            assertThat(Debugging.rowsOf(ID_EXPRESSION_VIEW))
                .anyMatch(row -> row.contains("'floors'")));
  }

  private Optional<String> hoverAt(String text) {
    return new ValueHover().noteAt(author.document(), author.offsetOf(text));
  }

  private static void assertShowsLabel(String viewId, String text) {
    Ui.eventually(
        () ->
            assertThat(Ui.all(Ui.show(viewId), Label.class))
                .anyMatch(label -> label.isVisible() && label.getText().contains(text)));
  }

  private static void assertRows(String viewId, String... starts) {
    Ui.eventually(
        () -> {
          for (String start : starts) {
            assertThat(Debugging.rowsOf(viewId)).anyMatch(row -> row.startsWith(start));
          }
        });
  }
}
