package org.cga.preview.internal.scenes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.dialogs.PathField;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.settings.TestLot;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a scene: an empty one, or one of the rule file that is previewed and its settings. */
public final class NewSceneWizard extends BasicNewResourceWizard {
  private PreviewInput input;
  private WizardNewFileCreationPage page;
  private Optional<Button> fromPreview = Optional.empty();

  /** Opens the wizard in a dialog. */
  public static void open(Shell shell) {
    NewSceneWizard wizard = new NewSceneWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(shell, wizard).open();
  }

  @Override
  public void addPages() {
    setWindowTitle("New CGA Scene");
    input = getWorkbench().getService(PreviewInput.class);
    page =
        new WizardNewFileCreationPage("file", startingFolder()) {
          @Override
          public void createControl(Composite parent) {
            super.createControl(parent);
            fromPreview = input.ruleFile().map(file -> offer((Composite) getControl(), file));
          }

          @Override
          protected void createAdvancedControls(Composite parent) {
            // A scene's paths are relative to it, so it is never a link.
          }

          @Override
          protected IStatus validateLinkedResource() {
            return Status.OK_STATUS;
          }

          @Override
          protected boolean validatePage() {
            boolean isValid = super.validatePage();
            if (isValid && chosenFile().filter(Files::exists).isPresent()) {
              setErrorMessage("There is a scene of that name already.");
              return false;
            }
            return isValid;
          }
        };
    page.setTitle("CGA Scene");
    page.setDescription("A scene has layers of shapes, each with its own rules and values.");
    page.setAllowExistingResources(true);
    page.setFileName(input.ruleFile().map(PathField::baseName).orElse("town") + SceneFile.SUFFIX);
    addPage(page);
  }

  private Button offer(Composite parent, Path ruleFile) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(Labels.plain("Start with " + ruleFile.getFileName() + " as it is previewed"));
    box.setSelection(!(input.settings().shapes() instanceof TestLot));
    return box;
  }

  @Override
  public boolean performFinish() {
    Path file = chosenFile().orElseThrow();
    SceneDocument scene =
        fromPreview
            .filter(Button::getSelection)
            .map(box -> input.document())
            .orElse(SceneDocument.EMPTY);
    try {
      Files.createDirectories(file.getParent());
      SceneFile.write(scene, file);
      IFile made = handle();
      made.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
      selectAndReveal(made);
      IDE.openEditor(
          getWorkbench().getActiveWorkbenchWindow().getActivePage(), made, SceneEditor.ID);
      return true;
    } catch (IOException | CoreException problem) {
      page.setErrorMessage(problem.getMessage());
      return false;
    }
  }

  private IFile handle() {
    String name = page.getFileName().strip();
    String whole = SceneFile.isScene(Path.of(name)) ? name : name + SceneFile.SUFFIX;
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(page.getContainerFullPath().append(whole));
  }

  private Optional<Path> chosenFile() {
    return Locations.of(handle());
  }

  /** Without a selection, the project of what is previewed, or else the first. */
  private IStructuredSelection startingFolder() {
    return Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class))
        .or(() -> input.file().flatMap(Locations::inProject).map(IFile::getProject))
        .or(
            () ->
                Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IProject::isOpen)
                    .findFirst())
        .map(StructuredSelection::new)
        .orElse(StructuredSelection.EMPTY);
  }
}
