package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ui.internal.problems.ProblemMarkers;
import org.cga.lang.ui.internal.wizards.NewProjectWizard;
import org.cga.lang.ui.internal.wizards.NewRuleFileWizard;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The builder, the encodings of files, and the wizards for new projects and files. */
class EditorProjectsTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void problemsCoverClosedFilesAndFollowTheirImports() throws Exception {
    author.write(
        "rules/town.cga",
        "import h : \"house.cga\"\nLot --> extrude(h.size) texture(\"brick.png\") Done.");
    expectProblems("town.cga import-not-found", "town.cga missing-asset");
    author.write("rules/house.cga", "attr width = 1");
    expectProblems("town.cga unknown-name", "town.cga missing-asset");
    author.write("rules/house.cga", "attr size = 1 // Renamed");
    Path brick = author.write("assets/brick.png", "");
    expectProblems();
    Locations.inProject(brick).orElseThrow().delete(true, null);
    expectProblems("town.cga missing-asset");
  }

  @Test
  void aRuleIsNoLongerUnusedOnceItsFileIsImported() throws Exception {
    author.write("rules/house.cga", "start House --> NIL\nShed --> NIL");
    expectProblems("house.cga unused");
    author.write("rules/town.cga", "import h : \"house.cga\"");
    expectProblems();
  }

  @Test
  void problemsOfUnsavedTextGoWithIt() throws Exception {
    author.edit("Lot --> extrude(10) Done.");
    author.type("10", "ten");
    expectProblems("main.cga unknown-name");
    Ui.page().closeAllEditors(false);
    expectProblems();
  }

  @Test
  void onRequestPlacesThatDoNotCompileForEsrisRuntimeAreMarked() throws Exception {
    author.edit("Lot --> print(exp(1)) Part\nPart --> Done.");
    author.command("toggleCompiledForms");
    try {
      expectProblems("main.cga cgb-inferred");
      author.type("print(exp(1))", "inline");
      expectProblems("main.cga cgb-unknown");
    } finally {
      author.command("toggleCompiledForms");
    }
    expectProblems();
  }

  @Test
  void aProblemIsFixedFromItsMarker() throws Exception {
    author.edit("Lot --> Mas\nMass --> NIL");
    expectProblems("main.cga undefined-rule");
    IMarker marker = markers().get(0);
    IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker);
    assertThat(author.document().get()).startsWith("Lot --> Mass\n");
  }

  @Test
  void filesOpenAndSaveInTheirOwnEncoding() throws Exception {
    for (String encoding : List.of("windows-1252", "GBK", "x-UTF-16LE-BOM")) {
      String text =
          "// "
              + (encoding.equals("GBK") ? "建筑的高度和楼层的数量，可以在这里设置" : "Façade, 30° €")
              + "\r\nLot --> Old.";
      Path file = author.project().resolve(encoding + ".cga");
      Files.write(file, text.getBytes(encoding));
      Projects.open(author.project(), null);
      author.open(file);
      assertThat(author.document().get()).isEqualTo(text);
      author.type("Old", "New");
      author.editor().doSave(null);
      assertThat(file).hasBinaryContent(text.replace("Old", "New").getBytes(encoding));
    }
  }

  @Test
  void aProjectFromCityEngineIsCheckedAndLeftAsItIs() throws Exception {
    String description =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><projectDescription><name>Old</name>"
            + "<natures><nature>com.procedural.cityengine.PROJECT_NATURE</nature></natures></projectDescription>";
    Path folder = Files.createDirectories(author.project().resolveSibling("Old/rules")).getParent();
    Files.writeString(folder.resolve(".project"), description);
    Files.writeString(folder.resolve("rules/old.cga"), "Lot --> Mass");
    Projects.open(folder, null);
    expectProblems("old.cga undefined-rule");
    assertThat(folder.resolve(".project")).hasContent(description);
  }

  @Test
  void everyTemplateGivesAFileThatRunsWithoutProblems() throws Exception {
    author.write("rules/notes.txt", "");
    for (int template = 0; template < 3; template++) {
      try (OpenWizard wizard = OpenWizard.forNew(NewRuleFileWizard.ID)) {
        wizard.field("File name:", Text.class).setText("new" + template);
        wizard.field("Template:", Combo.class).select(template);
        assertThat(wizard.finish()).isTrue();
      }
      Path file = author.project().resolve("rules/new" + template + ".cga");
      assertThat(FileProblems.of(EditorSources.shared(), EditedWorkspace.open(file)).problems())
          .isEmpty();
      author.open(file);
      assertThat(author.leaves()).isNotEmpty();
      assertThat(author.model().diagnostics()).isEmpty();
    }
  }

  @Test
  void aNewProjectOpensItsFirstRuleFile() throws Exception {
    try (OpenWizard wizard = OpenWizard.forNew(NewProjectWizard.ID)) {
      wizard.field("Project name:", Text.class).setText("Fresh");
      assertThat(wizard.finish()).isTrue();
    }
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Fresh");
    assertThat(project.getFolder("assets").exists()).isTrue();
    assertThat(RuleFiles.shownIn(Ui.page().getActiveEditor()))
        .isEqualTo(Locations.of(project.getFile("rules/main.cga")));
    assertThat(author.leaves()).isNotEmpty();
  }

  @Test
  void everyExampleOpensAsAProjectOfItsOwn() throws Exception {
    for (String example : List.of("house", "townhouse", "tower", "street", "planning")) {
      try (OpenWizard wizard = OpenWizard.forNew(NewProjectWizard.ID)) {
        wizard.field("Project name:", Text.class).setText("My " + example);
        Combo templates = wizard.field("Template:", Combo.class);
        for (String item : templates.getItems()) {
          if (item.endsWith("(" + example + ".cga)")) {
            templates.select(templates.indexOf(item));
          }
        }
        assertThat(wizard.finish()).isTrue();
      }
      IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("My " + example);
      Path file = Locations.of(project.getFile("rules/" + example + ".cga")).orElseThrow();
      assertThat(RuleFiles.shownIn(Ui.page().getActiveEditor())).contains(file);
      assertThat(FileProblems.of(EditorSources.shared(), EditedWorkspace.open(file)).problems())
          .isEmpty();
      assertThat(author.leaves()).isNotEmpty();
      assertThat(author.model().diagnostics()).isEmpty();
    }
  }

  private static void expectProblems(String... expected) {
    Ui.eventually(
        () ->
            assertThat(markers())
                .extracting(
                    marker ->
                        marker.getResource().getName() + " " + marker.getAttribute("code", ""))
                .containsExactlyInAnyOrder(expected));
  }

  private static List<IMarker> markers() {
    try {
      return List.of(
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE));
    } catch (CoreException problem) {
      throw new AssertionError(problem);
    }
  }
}
