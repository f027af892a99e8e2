package org.cga.preview.internal.assets;

import java.io.IOException;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ui.editor.Reading;
import org.cga.runtime.resource.Resource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** Shows what a rule package holds, and what it makes of the default lot. */
public final class PackageViewer extends SceneViewer {
  private static final String IMPORT_WIZARD = "org.cga.lang.ui.importPackage";

  @Override
  void addButtons(Composite buttons) {
    Button unpack = new Button(buttons, SWT.PUSH);
    unpack.setText("Unpack…");
    unpack.addListener(SWT.Selection, event -> SafeRunner.run(this::unpack));
  }

  @Override
  Reading read(Resource file) throws IOException {
    Specimens.Unpacked rules = specimens.ofRules(file);
    return rules
        .model()
        .map(model -> reading(rules.facts(), model))
        .orElseGet(
            () ->
                new Reading(
                    rules.facts(),
                    () -> showFailure("The rules have errors, which are listed below.")));
  }

  private void unpack() throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWizard wizard =
        workbench.getImportWizardRegistry().findWizard(IMPORT_WIZARD).createWizard();
    wizard.init(workbench, new StructuredSelection(getEditorInput()));
    new WizardDialog(getSite().getShell(), wizard).open();
  }
}
