package org.cga.lang.ui.internal.packages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.ui.dialogs.WizardWork;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/** Unpacks an {@code .rpk}, ours or CityEngine's, into projects and opens its main rule file. */
public final class PackageImportWizard extends Wizard implements IImportWizard {
  private IWorkbench workbench;
  private PackageImportPage page;

  @Override
  public void init(IWorkbench host, IStructuredSelection selection) {
    workbench = host;
    setWindowTitle("Import Rule Package");
    setNeedsProgressMonitor(true);
    page = new PackageImportPage(Locations.of(selection).filter(RulePackage::isPackage));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path file = page.file();
    Path folder = page.folder();
    IWorkbenchPage windowPage = workbench.getActiveWorkbenchWindow().getActivePage();
    return WizardWork.run(
        this,
        monitor -> {
          Path ruleFile = unpack(file, folder, monitor);
          workbench
              .getDisplay()
              .asyncExec(() -> SafeRunner.run(() -> RuleFiles.open(windowPage, ruleFile, true)));
          return List.of();
        });
  }

  private static Path unpack(Path file, Path folder, IProgressMonitor monitor)
      throws IOException, CoreException {
    SubMonitor progress = SubMonitor.convert(monitor, "Unpacking " + file.getFileName(), 1);
    RulePackage rulePackage = RulePackage.open(file);
    Path ruleFile = rulePackage.unpackInto(folder);
    progress.setWorkRemaining(rulePackage.projects().size());
    for (String project : rulePackage.projects()) {
      Projects.open(folder.resolve(project), progress.newChild(1));
    }
    return ruleFile;
  }
}
