package org.cga.lang.ui.internal.packages;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.dialogs.WizardWork;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Writes the selected or edited rule file as an {@code .rpk}. */
public final class PackageExportWizard extends Wizard implements IExportWizard {
  private PackageExportPage page;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export Rule Package");
    setNeedsProgressMonitor(true);
    Optional<Path> edited =
        Optional.ofNullable(workbench.getActiveWorkbenchWindow())
            .map(IWorkbenchWindow::getActivePage)
            .map(IWorkbenchPage::getActiveEditor)
            .flatMap(RuleFiles::shownIn);
    Path ruleFile =
        Locations.of(selection)
            .filter(RuleFiles::isRuleFile)
            .or(() -> edited)
            .orElse(Path.of(System.getProperty("user.home"), "rules.cga"));
    page = new PackageExportPage(ruleFile);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    PackageRequest request = page.request();
    Path file = page.file();
    return WizardWork.mayWrite(getShell(), file)
        && WizardWork.run(
            this,
            monitor -> {
              monitor.beginTask("Writing " + file.getFileName(), IProgressMonitor.UNKNOWN);
              request.plan().write(file);
              Locations.refresh(file);
              // The page has shown the plan's warnings.
              return List.of();
            });
  }
}
