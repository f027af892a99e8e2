package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.lang.ui.editor.ProblemAnnotations;
import org.cga.lang.ui.internal.problems.ProblemMarkers;
import org.cga.lang.ui.projects.CgaPreferences;
import org.cga.lang.ui.projects.Libraries;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PreferencesTest {
  private static final String UNTIDY =
      """
      @Range(0, 9) attr height = 3
      const spare = 1
      @StartRule Lot --> extrude(height) Mas
      """;

  @RegisterExtension final Author author = new Author();

  @AfterEach
  void forgetPreferences() throws Exception {
    CgaPreferences.node().clear();
  }

  @Test
  void onlyWhatCanMakeAModelWrongIsAWarningUntilThePageSaysOtherwise() throws Exception {
    author.edit(UNTIDY);
    awaitProblems("info deprecated", "info unused", "warning undefined-rule");

    onPage(
        ".warnings",
        dialog -> {
          Ui.choose((Combo) beside(dialog, "Old form"), "Ignore");
          Ui.choose((Combo) beside(dialog, "Successor without"), "Error");
        });

    awaitProblems("error undefined-rule", "info unused");
    assertThat(author.leaves()).extracting(ShapeNode::symbol).containsExactly("Mas");
    onPage(".warnings", dialog -> Ui.press(dialog, "Restore Defaults"));
    awaitProblems("info deprecated", "info unused", "warning undefined-rule");
  }

  @Test
  void aFileOutsideAProjectHasTheSameLevels() throws Exception {
    author.open(Files.writeString(author.project().resolveSibling("loose.cga"), UNTIDY));

    Ui.eventually(() -> assertThat(author.marked(ProblemAnnotations.INFO)).hasSize(2));
    assertThat(author.marked(ProblemAnnotations.WARNING)).containsExactly("Mas");
  }

  @Test
  void aLibraryMendsAnImportAndThePageRemovesIt() throws Exception {
    Path library = Files.createDirectories(author.project().resolveSibling("far away/Parts.lib"));
    Files.writeString(library.resolve("roof.cga"), "Roof --> Tiles.");
    author.edit("import parts : \"/Parts.lib/roof.cga\"\nLot --> parts.Roof");
    awaitProblems("error import-not-found");

    Libraries.add(library);

    awaitProblems();
    Ui.eventually(() -> assertThat(author.leaves().get(0).symbol()).endsWith("Tiles"));
    onPage(
        "",
        dialog -> {
          org.eclipse.swt.widgets.List folders =
              Ui.first(dialog, org.eclipse.swt.widgets.List.class);
          assertThat(folders.getItems()).containsExactly(library.toString());
          folders.select(0);
          Ui.select(folders);
          Ui.press(dialog, "Remove");
        });
    awaitProblems("error import-not-found");
  }

  @Test
  void aLimitReachesThePreviewAtOnce() throws Exception {
    author.edit("Lot --> Step(50)\nStep(n) --> case n > 0 : Step(n - 1) else : Summit.");
    assertThat(author.model().models().get(0).failed()).isFalse();

    onPage(".limits", dialog -> ((Text) beside(dialog, "Chain of rules")).setText("20"));

    Ui.eventually(
        () ->
            assertThat(author.model().diagnostics())
                .anyMatch(problem -> problem.message().contains("20")));
    onPage(".limits", dialog -> Ui.press(dialog, "Restore Defaults"));
    Ui.eventually(() -> assertThat(author.model().diagnostics()).isEmpty());
  }

  private static void onPage(String page, Consumer<Shell> change) {
    Ui.inDialog(
        "Preferences",
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    null, "org.cga.lang.ui.preferences" + page, null, null)
                .open(),
        dialog -> {
          change.accept(dialog);
          Ui.press(dialog, "Apply and Close");
        });
  }

  private static Control beside(Shell dialog, String start) {
    Label label = Ui.find(dialog, Label.class, it -> it.getText().startsWith(start));
    List<Control> cells = List.of(label.getParent().getChildren());
    return cells.get(cells.indexOf(label) + 1);
  }

  private static void awaitProblems(String... expected) {
    Ui.eventually(() -> assertThat(problems()).containsExactlyInAnyOrder(expected));
  }

  private static List<String> problems() {
    List<String> levels = List.of("info ", "warning ", "error ");
    try {
      return Stream.of(
              ResourcesPlugin.getWorkspace()
                  .getRoot()
                  .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE))
          .map(it -> levels.get(it.getAttribute(IMarker.SEVERITY, 0)) + it.getAttribute("code", ""))
          .toList();
    } catch (CoreException problem) {
      return fail("cannot read the markers", problem);
    }
  }
}
