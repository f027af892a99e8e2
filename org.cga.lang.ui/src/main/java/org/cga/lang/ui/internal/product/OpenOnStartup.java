package org.cga.lang.ui.internal.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.runtime.resource.FolderWorkspace;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * Opens what {@code cga ide} names, now and whenever it is called again. Where it names nothing,
 * the workbench stays as it was left, and an empty one opens the examples.
 */
public final class OpenOnStartup implements IStartup {
  @Override
  public void earlyStartup() {
    Optional<Path> examples = Optional.ofNullable(System.getProperty("cga.examples")).map(Path::of);
    Optional<Path> target = OpenRequest.ofLauncher().target();
    if (examples.isEmpty() && target.isEmpty()) {
      return;
    }
    // The product has no help system for dialogs to offer.
    TrayDialog.setDialogHelpAvailable(false);
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> FirstWindow.arrange(workbench));
    OpenRequests.ofWorkspace().serve(OpenOnStartup::bringUp);
    workbench
        .getDisplay()
        .asyncExec(
            () ->
                target
                    .or(() -> examples.filter(any -> isEmpty()))
                    .ifPresent(it -> opening(it).schedule()));
  }

  /** Shows what a later {@code cga ide} asks for. May be called on any thread. */
  public static void bringUp(OpenRequest request) {
    request.writeTo(System.getProperties());
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              Shell window = Editors.page().getWorkbenchWindow().getShell();
              window.setMinimized(false);
              window.forceActive();
            });
    request.target().ifPresent(target -> opening(target).schedule());
  }

  /** A project whose folder is gone, as the examples of an older archive, does not count. */
  private static boolean isEmpty() {
    return Editors.page().getEditorReferences().length == 0
        && Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
            .flatMap(project -> Locations.of(project).stream())
            .noneMatch(Files::exists);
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
            return Status.error("Cannot open " + target + ": " + problem.getMessage(), problem);
          }
        });
  }

  private static void open(Path named, IProgressMonitor monitor) throws IOException, CoreException {
    if (Files.isDirectory(named)) {
      Path folder = named.toRealPath();
      for (Path project : Projects.foldersOf(folder)) {
        Projects.open(project, monitor);
      }
      RuleFiles.mainFileOf(folder).ifPresent(file -> showNow(file, folder));
    } else {
      Path file = named.getParent().toRealPath().resolve(named.getFileName());
      Path project = FolderWorkspace.projectOf(file);
      if (!Projects.holdsWorkspace(project)) {
        Projects.open(project, monitor);
      }
      showNow(file, file);
    }
  }

  private static void showNow(Path file, Path target) {
    PlatformUI.getWorkbench().getDisplay().syncExec(show(file, target));
  }

  /** Shows a file, unless the last session left off in one that the user asked for. */
  private static Runnable show(Path file, Path target) {
    return () -> {
      IWorkbenchPage page = Editors.page();
      IEditorPart restored = page.getActiveEditor();
      if (restored != null
          && Locations.of(restored.getEditorInput())
              .filter(shown -> shown.startsWith(target))
              .isPresent()) {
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
