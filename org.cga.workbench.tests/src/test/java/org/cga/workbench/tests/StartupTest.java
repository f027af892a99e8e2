package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.internal.product.OpenOnStartup;
import org.cga.lang.ui.internal.product.OpenRequest;
import org.cga.lang.ui.internal.product.OpenRequests;
import org.cga.lang.ui.internal.product.Relaunch;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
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
  void aFolderThatIsNamedThroughALinkStaysOneProject() throws Exception {
    Path house = author.write("rules/house.cga", "Lot --> House.");
    Path link = Files.createSymbolicLink(author.project().resolveSibling("link"), author.project());

    assertThat(opened(link).isOK()).isTrue();
    assertThat(opened(link.resolve("rules/house.cga")).isOK()).isTrue();

    assertThat(ResourcesPlugin.getWorkspace().getRoot().getProjects()).hasSize(1);
    assertThat(RuleFiles.shownIn(Ui.page().getActiveEditor())).contains(house);
    assertThat(Ui.page().getEditorReferences()).hasSize(1);
  }

  @Test
  void aFileInAFolderThatHoldsTheWorkspaceOpensWithoutAProject() throws Exception {
    Path home = Platform.getLocation().toPath().getParent();
    Path house = Files.writeString(home.resolve("house.cga"), "Lot --> House.");
    try {
      assertThat(opened(house).isOK()).isTrue();

      assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("House");
      assertThat(home.resolve(".project")).doesNotExist();
      assertThatThrownBy(() -> Projects.open(home, null)).hasMessageContaining("own settings");
    } finally {
      Files.delete(house);
    }
  }

  @Test
  void aSecondStartIsServedByTheFirst() throws Exception {
    Path house = author.write("rules/häuser.cga", "Lot --> House.");
    OpenRequests requests = OpenRequests.ofWorkspace();
    OpenRequest request = new OpenRequest(Optional.of(house), Optional.empty());
    assertThat(requests.deliver(request, () -> false)).as("with nobody there").isFalse();

    Thread server = requests.serve(OpenOnStartup::bringUp);
    try {
      assertThat(requests.deliver(request, () -> true)).isTrue();

      assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("House");
      assertThat(requests.folder()).isEmptyDirectory();
    } finally {
      server.interrupt();
    }
  }

  @Test
  void aRestartKeepsTheOptionsButOpensNothingAndMayTakeAnotherWorkspace() {
    List<String> options = List.of("-Xmx2g", "-Dcga.open=/town", "-Dcga.examples=/examples");
    String arguments = "-nosplash\n-data\n/old place\n-product\nours\n";

    assertThat(Relaunch.command(options, arguments, ""))
        .containsSequence("-Xmx2g", "-Dcga.examples=/examples", "-jar")
        .endsWith("-nosplash", "-data", "/old place", "-product", "ours");
    assertThat(Relaunch.command(options, arguments, "-data\n/new place\n"))
        .endsWith("-nosplash", "-product", "ours", "-data", "/new place");
  }

  private static IStatus opened(Path target) {
    Job opening = OpenOnStartup.opening(target);
    opening.schedule();
    Ui.waitUntil("it is open", () -> opening.getResult() != null);
    return opening.getResult();
  }

  @Test
  void theExampleDerivesWithoutAWarning() {
    OpenOnStartup.opening(Path.of(System.getProperty("cga.tests.root"), "examples")).schedule();

    assertThat(author.leaves()).hasSizeGreaterThan(100);
    assertThat(author.model().diagnostics()).isEmpty();
  }
}
