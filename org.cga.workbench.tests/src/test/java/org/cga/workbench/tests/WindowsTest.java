package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cga.lang.ui.internal.product.CgaPerspective;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WindowsTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void thePreviewFollowsAnEditorOfASecondWindow() throws Exception {
    Path other = author.write("rules/other.cga", "Lot --> Shed.");
    author.edit("Lot --> House.");
    IWorkbenchWindow second =
        PlatformUI.getWorkbench().openWorkbenchWindow(CgaPerspective.ID, null);
    try {
      ITextEditor editor = (ITextEditor) RuleFiles.open(second.getActivePage(), other, true);
      awaitLeaf("Shed");

      editor.getDocumentProvider().getDocument(editor.getEditorInput()).set("Lot --> Barn.");

      awaitLeaf("Barn");
    } finally {
      second.getActivePage().closeAllEditors(false);
      second.close();
    }
    Ui.page().getWorkbenchWindow().getShell().forceActive();
    author.open(author.project().resolve("rules/main.cga"));
    awaitLeaf("House");
  }

  private void awaitLeaf(String symbol) {
    Ui.eventually(() -> assertThat(author.leaves().get(0).symbol()).isEqualTo(symbol));
  }
}
