package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cga.lang.ui.internal.search.CallHierarchyView;
import org.cga.lang.ui.internal.search.SymbolChooser;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Finding one's way across files, and changing them together. */
class EditorNavigationTest {
  @RegisterExtension final Author author = new Author();
  private Path annex;

  @BeforeEach
  void openAFileWithAnImport() throws Exception {
    annex = author.write("rules/annex.cga", "Mass --> Roof\nRoof --> Tiles.");
    author.edit("import annex : \"annex.cga\"\nattr size = 2\nLot --> extrude(10) annex.Roof");
  }

  @Test
  void theDefinitionOpensInItsFile() {
    author.placeCaretAt("Roof");
    author.command("openDefinition");
    assertSelectedInAnnex("Roof", 1);
  }

  @Test
  void referencesAreListedInTheSearchView() {
    author.placeCaretAt("Roof");
    author.command("findReferences");
    Ui.eventually(
        () ->
            assertThat(Ui.tableRows())
                .extracting(TableItem::getText)
                .contains(
                    "annex.cga:1  Mass --> Roof : /Town/rules/annex.cga",
                    "main.cga:3  Lot --> extrude(10) annex.Roof : /Town/rules/main.cga"));
  }

  @Test
  void theCallHierarchyShowsCallers() {
    author.placeCaretAt("Roof");
    author.command("callHierarchy");
    assertThat(Ui.rows(Ui.first(Ui.show(CallHierarchyView.ID), Tree.class)))
        .containsExactly("Roof : annex.cga", "  Mass : annex.cga", "  Lot : main.cga");
  }

  @Test
  void theOutlineListsDefinitionsAndLeadsToThem() {
    Composite view = Ui.show(IPageLayout.ID_OUTLINE);
    Tree tree = Ui.first(view, Tree.class);
    Ui.eventually(
        () ->
            assertThat(Ui.rows(tree)).containsExactly("annex : annex.cga", "size : float", "Lot"));
    Ui.choose(tree.getItem(1));
    assertThat(author.textAtCaret()).isEqualTo("size = 2");
  }

  @Test
  void aDefinitionIsFoundByName() {
    Ui.inDialog(
        "Open CGA Definition",
        () -> new SymbolChooser().execute(new ExecutionEvent()),
        dialog -> {
          Ui.first(dialog, Text.class).setText("Ma");
          Table list = Ui.first(dialog, Table.class);
          Ui.eventually(
              () ->
                  assertThat(list.getSelection())
                      .extracting(TableItem::getText)
                      .containsExactly("Mass - /Town/rules/annex.cga"));
          Ui.press(dialog, "OK");
        });
    assertSelectedInAnnex("Mass", 0);
  }

  @Test
  void renameShowsAPreviewAndChangesAClosedFile() throws Exception {
    author.placeCaretAt("Roof");
    Ui.inDialog(
        "Rename",
        () -> author.command("rename"),
        dialog -> {
          Ui.first(dialog, Text.class).setText("Top");
          Ui.press(dialog, "Preview >");
          assertThat(Ui.rows(Ui.first(dialog, Tree.class)))
              .containsExactly("annex.cga - Town/rules", "main.cga - Town/rules");
          Ui.press(dialog, "OK");
        });
    assertThat(author.document().get()).endsWith("annex.Top");
    assertThat(annex).hasContent("Mass --> Top\nTop --> Tiles.");
  }

  @Test
  void aRuleAndAnAttributeAreExtracted() {
    author.editor().selectAndReveal(author.offsetOf("extrude"), "extrude(10) annex.Roof".length());
    name("Extract Rule", "extractRule", "Block");
    author.placeCaretAt("10");
    name("Extract Attribute", "extractAttribute", "height");
    assertThat(author.document().get())
        .endsWith(
            "attr size = 2\nattr height = 10\nLot --> Block\n\nBlock -->\n    extrude(height) annex.Roof");
  }

  private void name(String title, String command, String name) {
    Ui.inDialog(
        title,
        () -> author.command(command),
        dialog -> {
          Ui.first(dialog, Text.class).setText(name);
          Ui.press(dialog, "OK");
        });
  }

  private void assertSelectedInAnnex(String text, int line) {
    ITextEditor editor = (ITextEditor) Ui.page().getActiveEditor();
    assertThat(RuleFiles.shownIn(editor)).contains(annex);
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    assertThat(selection.getText()).isEqualTo(text);
    assertThat(selection.getStartLine()).isEqualTo(line);
  }
}
