package org.cga.preview.internal.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.dialogs.WizardWork;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.FolderOutput;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Writes the model that the preview shows. */
public final class ModelExportWizard extends Wizard implements IExportWizard {
  private PreviewInput input;
  private ContentLoader loader;
  private Optional<ModelExportPage> page = Optional.empty();

  /** Opens the wizard in a dialog. */
  public static void open(Shell shell) {
    ModelExportWizard wizard = new ModelExportWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(shell, wizard).open();
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    input = workbench.getService(PreviewInput.class);
    loader = workbench.getService(ContentLoader.class);
    setWindowTitle("Export Model");
    setNeedsProgressMonitor(true);
    page = input.file().map(ModelExportPage::new);
  }

  @Override
  public void addPages() {
    addPage(page.isPresent() ? page.get() : new NothingToExportPage());
  }

  @Override
  public boolean performFinish() {
    Path file = page.orElseThrow().file();
    // Who replaces a file also means those that belong to it.
    boolean isNew = !Files.exists(file);
    Shell shell = getShell();
    FolderOutput output =
        FolderOutput.beside(file)
            .replacingOnlyIf(
                older ->
                    !isNew || shell.getDisplay().syncCall(() -> WizardWork.mayWrite(shell, older)));
    Export export = page.orElseThrow().export(output);
    Path shown = input.file().orElseThrow();
    ModelExport.Plan plan =
        input.scene().isPresent()
            ? ModelExport.ofScene(shown, input.document(), input.scenario())
            : ModelExport.ofRuleFile(shown, input.settings());
    return WizardWork.mayWrite(getShell(), file)
        && WizardWork.run(
            this,
            monitor -> {
              List<IStatus> problems = ModelExport.run(plan, export, loader, monitor);
              Locations.refresh(file);
              return problems;
            });
  }

  private static final class NothingToExportPage extends WizardPage {
    NothingToExportPage() {
      super("nothing");
      setTitle("Export a model");
      setErrorMessage(
          "Open a rule file or a scene in the CGA perspective first: its preview is exported.");
      setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
      setControl(new Composite(parent, SWT.NONE));
    }
  }
}
