package org.cga.lang.ui.internal.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.resource.FolderWorkspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/** Opens the folder or rule file that {@code cga ide} names in the property {@code cga.open}. */
public final class OpenOnStartup implements IStartup {
  @Override
  public void earlyStartup() {
    String target = System.getProperty("cga.open");
    if (target != null) {
      // The product has no help system for dialogs to offer.
      TrayDialog.setDialogHelpAvailable(false);
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().asyncExec(() -> FirstWindow.arrange(workbench));
      opening(Path.of(target).normalize()).schedule();
    }
  }

  /** The job that makes projects of a folder, or of a file's folder, and shows a rule file. */
  public static Job opening(Path target) {
    return Job.create(
        "Opening " + target,
        (IProgressMonitor monitor) -> {
          try {
            open(target, monitor);
            return Status.OK_STATUS;
          } catch (IOException | CoreException problem) {
            return Status.error("Cannot open " + target, problem);
          }
        });
  }

  private static void open(Path target, IProgressMonitor monitor)
      throws IOException, CoreException {
    boolean isFolder = Files.isDirectory(target);
    List<Path> projects =
        isFolder ? Projects.foldersOf(target) : List.of(FolderWorkspace.projectOf(target));
    for (Path project : projects) {
      Projects.open(project, monitor);
    }
    Optional<Path> file = isFolder ? RuleFiles.mainFileOf(target) : Optional.of(target);
    file.ifPresent(found -> PlatformUI.getWorkbench().getDisplay().syncExec(show(found, target)));
  }

  /** Shows a file, unless the last session left off in a rule file that the user asked for. */
  private static Runnable show(Path file, Path target) {
    return () -> {
      IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
      IEditorPart restored = page.getActiveEditor();
      if (restored != null
          && RuleFiles.shownIn(restored).filter(shown -> shown.startsWith(target)).isPresent()) {
        return;
      }
      try {
        Locations.inProject(file).ifPresent(inProject -> revealInExplorer(page, inProject));
        RuleFiles.open(page, file, true);
      } catch (PartInitException problem) {
        StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
      }
    };
  }

  private static void revealInExplorer(IWorkbenchPage page, IFile file) {
    if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
      explorer.selectReveal(new StructuredSelection(file));
    }
  }
}
