package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.cga.workbench.tests.harness.Wiring;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A Visual CGA design in the workbench. */
class DesignEditorTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void aDesignShowsItsRulesAndItsModelAndIsConverted() throws Exception {
    author.write("rules/block.cga", "attr height = 1\nstart Block --> extrude(height) Mass.");
    String json =
        """
        {"version": "0.1", "flow": {"nodes": [], "edges": []},
         "cga": "start Rule -->\\nBlock.start\\nimport Block:\\"block.cga\\"\\n(\\nheight=9\\n)\\n"}""";
    Path design = author.write("rules/tower.vcga", json);

    author.open(design);

    assertThat(author.document().get()).startsWith("start Rule -->\nBlock.start\n");
    assertThat(author.editor().isEditable()).isFalse();
    assertThat(author.leaves().get(0).scopeSize().y()).isEqualTo(9);
    author.placeCaretAt("Block.start");
    Ui.waitUntil(
        "the caret selects", () -> !Ui.service(ShapeSelection.class).current().shapes().isEmpty());

    try (Wiring graph = new Wiring()) {
      assertThat(graph.sheet().diagram().boxes())
          .extracting(box -> box.node().title())
          .containsExactlyInAnyOrder("Rule", "Block");
      assertThat(graph.offers("Rule", "", "Delete")).isFalse();
    }
    Ui.page().activate(author.editor());

    Ui.service(IHandlerService.class).executeCommand("org.cga.lang.ui.convertDesign", null);

    assertThat(Ui.page().getActiveEditor().getTitle()).isEqualTo("tower.cga");
    assertThat(design.resolveSibling("tower.cga")).content().contains("height = 9");
    assertThat(design).hasContent(json);
  }
}
