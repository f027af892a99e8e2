package org.cga.workbench.tests.harness;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardDescriptor;

/** A wizard in its dialog, opened as the Import or Export command would. */
public final class OpenWizard implements AutoCloseable {
  private final IWorkbenchWizard wizard;
  private final WizardDialog dialog;

  private OpenWizard(IWizardDescriptor descriptor) throws CoreException {
    wizard = descriptor.createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    dialog = new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
  }

  public static OpenWizard forExport(String id) throws CoreException {
    return new OpenWizard(PlatformUI.getWorkbench().getExportWizardRegistry().findWizard(id));
  }

  public static OpenWizard forImport(String id) throws CoreException {
    return new OpenWizard(PlatformUI.getWorkbench().getImportWizardRegistry().findWizard(id));
  }

  public static OpenWizard forNew(String id) throws CoreException {
    return new OpenWizard(PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id));
  }

  public Control page() {
    return dialog.getCurrentPage().getControl();
  }

  /** The control that follows a label. */
  public <T extends Control> T field(String labelText, Class<T> type) {
    Label label =
        Ui.find(page(), Label.class, it -> it.getText().replace("&", "").equals(labelText));
    List<Control> siblings = List.of(label.getParent().getChildren());
    return type.cast(siblings.get(siblings.indexOf(label) + 1));
  }

  public String error() {
    return dialog.getCurrentPage().getErrorMessage();
  }

  public boolean canFinish() {
    return wizard.canFinish();
  }

  /** Presses Finish once that is possible, and tells whether the dialog would close. */
  public boolean finish() {
    Ui.waitUntil("the wizard can finish", this::canFinish);
    return wizard.performFinish();
  }

  @Override
  public void close() {
    dialog.close();
  }
}
