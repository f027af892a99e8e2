package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.ui.editor.MissingImport;
import org.cga.lang.ui.projects.Libraries;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.info.AttributeInfo;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A project from CityEngine, opened without CityEngine. */
class StandardLibraryTest {
  private static final String LOST =
      """
      import part: "/Parts/rules/roof.cga"
      attr height = 7
      Lot --> extrude(height) Mass. part.Roof
      """;

  @RegisterExtension final Author author = new Author();

  @AfterEach
  void forgetLibraries() {
    Libraries.set(List.of());
  }

  @Test
  void itsPlantsGrowItSaysSoOnceAndItsSourceOpensReadOnly() throws Exception {
    author.edit(
        """
        import plant: "/ESRI.lib/rules/Plants/Plant_Loader.cga"
        Lot --> plant.Generate
        """);
    assertThat(author.model().flaw()).isEmpty();
    assertThat(author.leaves()).anyMatch(leaf -> leaf.scopeSize().y() > 2);
    assertThat(author.model().notes()).filteredOn(it -> it.contains("stands in")).hasSize(1);

    author.placeCaretAt("Generate");
    author.command("openDefinition");

    Ui.waitUntil(
        "the library's file is open",
        () -> Ui.page().getActiveEditor().getTitle().equals("Plant_Loader.cga"));
    assertThat(((ITextEditor) Ui.page().getActiveEditor()).isEditable()).isFalse();
  }

  @Test
  void aMissingImportLeavesTheRestInSightUntilItsLibraryIsLocated(@TempDir Path far)
      throws Exception {
    author.edit(LOST);
    assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("Mass", "part.Roof");
    assertThat(author.model().program().info().attributes())
        .extracting(AttributeInfo::name)
        .contains("height");
    author.placeCaretAt("/Parts");
    author.textWidget().forceFocus();
    author.editor().getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.QUICK_ASSIST);
    Ui.eventually(
        () ->
            assertThat(Ui.tableRows())
                .extracting(TableItem::getText)
                .contains("Locate the library 'Parts'...", "Locate the file..."));

    Files.writeString(
        Files.createDirectories(far.resolve("Parts/rules")).resolve("roof.cga"), "Roof --> Tiles.");
    MissingImport missing =
        new MissingImport(author.project().resolve("rules/main.cga"), "/Parts/rules/roof.cga");
    assertThatThrownBy(() -> missing.inLibrary(author.project()))
        .hasMessageEndingWith("rules/roof.cga");
    assertThat(missing.inLibrary(far)).isEqualTo("/Parts/rules/roof.cga");

    Ui.waitUntil("the roof is derived", () -> author.leaves().get(1).symbol().endsWith("Tiles"));
  }

  @Test
  void aLocatedFileIsNamedByItsShortestPath(@TempDir Path far) throws Exception {
    MissingImport missing = new MissingImport(author.write("rules/main.cga", LOST), "roof.cga");
    Path outside = Files.createDirectories(far.resolve("Other/rules")).resolve("top.cga");

    assertThat(missing.at(author.write("rules/parts/top.cga", ""))).isEqualTo("parts/top.cga");
    assertThat(Libraries.folders()).isEmpty();
    assertThat(missing.at(Files.writeString(outside, ""))).isEqualTo("/Other/rules/top.cga");
    assertThat(Libraries.folders()).containsExactly(far.resolve("Other"));
  }
}
