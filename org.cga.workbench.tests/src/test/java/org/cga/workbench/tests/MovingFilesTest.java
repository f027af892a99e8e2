package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.preview.internal.session.OpenScene;
import org.cga.runtime.value.Value;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.Refactoring;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringDescriptor;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.MoveResourcesDescriptor;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Renaming and moving through Eclipse's own refactorings, as F2 and dragging in the Project
 * Explorer do.
 */
class MovingFilesTest {
  private static final String SETTINGS =
      "{\"version\": 3, \"lot\": \"courtyard\", \"attributes\": {\"height\": 21}}";

  @RegisterExtension final Author author = new Author();

  @Test
  void aRenamedRuleFileKeepsItsSettingsAndItsModelAndCanBeUndone() throws Exception {
    Path settings = author.write("rules/main.settings.json", SETTINGS);
    author.edit("attr height = 3\nLot --> extrude(height)");
    rename("rules/main.cga", "city.cga");
    assertThat(settings).doesNotExist();
    assertThat(settings.resolveSibling("city.settings.json")).hasContent(SETTINGS);
    Ui.eventually(() -> assertThat(author.model().program().file().name()).isEqualTo("city.cga"));
    assertThat(author.model().models().get(0).initialShape().name()).isEqualTo("courtyard");

    RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
    assertThat(settings).hasContent(SETTINGS);
  }

  @Test
  void importersFollowEvenWithUnsavedText() throws Exception {
    author.write("rules/parts/tree.cga", "Tree --> extrude(2)");
    Path closed = author.write("rules/park.cga", "import t : \"parts/tree.cga\"");
    author.edit("import t : \"parts/tree.cga\"\nLot --> t.Tree");
    author.change("Lot", "Plot");
    rename("rules/parts/tree.cga", "oak.cga");
    assertThat(closed).hasContent("import t : \"parts/oak.cga\"");
    assertThat(author.document().get()).isEqualTo("import t : \"parts/oak.cga\"\nPlot --> t.Tree");
    assertThat(author.editor().isDirty()).isTrue();
  }

  @Test
  void filesThatMoveTogetherAndFoldersAreFollowedInRulesAndScenes() throws Exception {
    author.write("assets/data/floors.csv", "3");
    author.write("rules/roof.cga", "Roof --> NIL");
    author.write("rules/old/keep.txt", "");
    author.write("rules/main.settings.json", SETTINGS);
    author.write(
        "rules/main.cga",
        "import r : \"roof.cga\"\nconst floors = readFloatTable(\"data/floors.csv\")");
    String scene =
        "\ufeff{\"version\": 1, \"layers\": [{\"name\": \"Töölö\", \"lot\": \"slope\", \"rules\": \"%s\"}]}";
    Path sceneFile = author.write("town.scene.json", scene.formatted("rules/main.cga"));

    MoveResourcesDescriptor move = new MoveResourcesDescriptor();
    move.setResourcesToMove(
        new IResource[] {resource("rules/main.cga"), resource("rules/roof.cga")});
    move.setDestination((IContainer) resource("rules/old"));
    perform(move);
    rename("assets/data", "tables");
    assertThat(author.project().resolve("rules/old/main.cga"))
        .hasContent(
            "import r : \"roof.cga\"\nconst floors = readFloatTable(\"tables/floors.csv\")");
    assertThat(author.project().resolve("rules/old/main.settings.json")).hasContent(SETTINGS);
    assertThat(sceneFile).hasContent(scene.formatted("rules/old/main.cga"));
  }

  @Test
  void aRenamedAttributeKeepsItsValue() throws Exception {
    Path settings = author.write("rules/main.settings.json", SETTINGS);
    author.edit("attr height = 3\nLot --> extrude(height)");
    author.placeCaretAt("height");
    Ui.inDialog(
        "Rename",
        () -> author.command("rename"),
        dialog -> {
          Ui.first(dialog, Text.class).setText("eaves");
          Ui.press(dialog, "OK");
        });
    assertThat(settings).hasContent(SETTINGS.replace("height", "eaves"));
    Ui.eventually(
        () ->
            assertThat(author.model().models().get(0).attributes())
                .containsEntry("eaves", Value.of(21)));
  }

  @Test
  void anOpenSceneFollowsButOneWithUnsavedChangesIsNotPassedOver() throws Exception {
    author.write("rules/main.cga", "Lot --> extrude(3)");
    Planner planner = new Planner(author);
    planner.open(
        author.write(
            "town.scene.json",
            "{\"version\": 1, \"layers\": [{\"name\": \"Lots\", \"lot\": \"slope\", \"rules\": \"rules/main.cga\"}]}"));
    rename("rules/main.cga", "house.cga");
    Ui.eventually(
        () ->
            assertThat(planner.document().layers().get(0).choices().all().rules())
                .contains(author.project().resolve("rules/house.cga")));

    planner
        .editor()
        .getAdapter(OpenScene.class)
        .edit("Hide", scene -> scene.withEnabled(Optional.empty(), "Lots", false));
    RefactoringStatus status =
        renaming("rules/house.cga", "villa.cga")
            .createRefactoring(new RefactoringStatus())
            .checkAllConditions(new NullProgressMonitor());
    assertThat(status.getMessageMatchingSeverity(RefactoringStatus.WARNING))
        .contains("town.scene.json", "Save it first");
  }

  private void rename(String path, String name) throws CoreException {
    perform(renaming(path, name));
  }

  private RefactoringDescriptor renaming(String path, String name) {
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(resource(path).getFullPath());
    rename.setNewName(name);
    return rename;
  }

  private static void perform(RefactoringDescriptor descriptor) throws CoreException {
    Refactoring refactoring = descriptor.createRefactoring(new RefactoringStatus());
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(refactoring, CheckConditionsOperation.ALL_CONDITIONS);
    ResourcesPlugin.getWorkspace().run(operation, null);
    assertThat(operation.getConditionStatus().getEntries()).isEmpty();
    assertThat(operation.getValidationStatus().getEntries()).isEmpty();
  }

  private IResource resource(String path) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Town").findMember(path);
  }
}
