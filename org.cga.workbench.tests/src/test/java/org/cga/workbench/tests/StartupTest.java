package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cga.lang.ui.internal.product.OpenOnStartup;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StartupTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void aFolderOfProjectsOpensOnARuleFileWithAStartRule() throws Exception {
    author.write("rules/a-library.cga", "Part --> Done.");
    Path house =
        Files.createDirectories(author.project().resolveSibling("Village/rules"))
            .resolve("house.cga");
    Files.writeString(house, "@StartRule\nPlot --> extrude(6) House.");

    OpenOnStartup.opening(author.project().getParent()).schedule();

    assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("House");
    assertThat(RuleFiles.shownIn(Ui.page().getActiveEditor())).contains(house);
    assertThat(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .extracting(IProject::getName)
        .containsExactly("Town", "Village");
  }

  @Test
  void theExampleDerivesWithoutAWarning() {
    OpenOnStartup.opening(Path.of(System.getProperty("cga.tests.root"), "examples")).schedule();

    assertThat(author.leaves()).hasSizeGreaterThan(100);
    assertThat(author.model().diagnostics()).isEmpty();
  }
}
