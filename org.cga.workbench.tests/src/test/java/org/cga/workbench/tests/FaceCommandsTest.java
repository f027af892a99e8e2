package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cga.lang.ide.faces.SplitPattern;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.problem.Span;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.resource.Resource;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Faces;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rules that are written from the preview's context menu. */
class FaceCommandsTest {
  private static final String BOX = "// mine\nLot --> extrude(7) Mass.\n";

  @RegisterExtension final Author author = new Author();
  private final Faces faces = new Faces(author);

  private static void run(ActionFactory command) {
    Ui.page()
        .findView(PreviewView.ID)
        .getViewSite()
        .getActionBars()
        .getGlobalActionHandler(command.getId())
        .run();
  }

  @Test
  void aGestureThatIsOvertakenByTypingLosesNoneOfIt() throws Exception {
    author.edit(BOX);
    Resource file = author.leaves().get(0).span().file();
    Span height = new Span(BOX.indexOf('7'), BOX.indexOf('7') + 1);
    SourceEdits.Gesture drag = Ui.service(SourceEdits.class).begin("Drag", file, BOX).orElseThrow();
    drag.replace(List.of(new Edit(height, "8")));

    author.type("mine", "all mine");
    drag.replace(List.of(new Edit(height, "9")));
    drag.cancel();

    assertThat(author.document().get()).isEqualTo("// all mine\nLot --> extrude(8) Mass.\n");
  }

  @Test
  void eachDialogIsOneStepOfUnsavedTextAndTheViewUndoesIt() throws Exception {
    author.edit(BOX);

    faces.on("Mass", "Split", Faces.split("y", SplitPattern.TWO, "3 Shop", "~1 Flats"));
    String split = author.document().get();
    faces.on(
        "Shop",
        "Insert Asset",
        dialog -> {
          String first = author.document().get();
          Ui.all(dialog, Text.class).get(1).setText("no such model");
          assertThat(Ui.find(dialog, Button.class, it -> it.getText().equals("OK")).isEnabled())
              .isFalse();
          assertThat(first).contains("Shop -->\n    i(\"/ESRI.lib/");
          Ui.press(dialog, "Cancel");
        });
    assertThat(author.document().get()).isEqualTo(split);
    faces.on("Shop", "Extrude", Faces.entering("0.5"));

    assertThat(author.leaves())
        .filteredOn(it -> it.symbol().equals("Shop"))
        .hasSize(4)
        .allSatisfy(it -> assertThat(it.scopeSize().y()).isCloseTo(0.5, within(1e-9)));
    assertThat(author.project().resolve("rules/main.cga")).hasContent(BOX);
    run(ActionFactory.UNDO);
    assertThat(author.document().get()).isEqualTo(split);
    run(ActionFactory.UNDO);
    assertThat(author.document().get()).isEqualTo(BOX);
    assertThat(author.editor().isDirty()).isFalse();
    run(ActionFactory.REDO);
    assertThat(author.document().get()).isEqualTo(split);
  }
}
