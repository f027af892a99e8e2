package org.cga.lang.ui.dialogs;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Shell;

/** Runs a wizard's work off the UI thread, and tells the user what came of it. */
public final class WizardWork {
  private static final int MOST_LISTED = 200;

  /** Work that gives a list of what is amiss with its result. */
  @FunctionalInterface
  public interface Task {
    List<IStatus> run(IProgressMonitor monitor) throws IOException, CoreException;
  }

  private WizardWork() {}

  /** Asks before a file is replaced. */
  public static boolean mayWrite(Shell shell, Path file) {
    return !Files.exists(file)
        || MessageDialog.openQuestion(shell, "Replace File", file + " exists. Replace it?");
  }

  /** Whether the work was done. If not, the wizard's page says why. */
  public static boolean run(Wizard wizard, Task task) {
    List<IStatus> problems = new ArrayList<>();
    try {
      wizard.getContainer().run(true, true, monitor -> problems.addAll(attempt(task, monitor)));
    } catch (InterruptedException cancelled) {
      return false;
    } catch (InvocationTargetException failure) {
      Throwable cause = failure.getCause();
      if (!(cause instanceof IOException || cause instanceof CoreException)) {
        ILog.of(WizardWork.class).error(wizard.getWindowTitle() + " failed", cause);
      }
      ((WizardPage) wizard.getContainer().getCurrentPage())
          .setErrorMessage(String.valueOf(cause.getMessage()));
      return false;
    }
    if (!problems.isEmpty()) {
      MultiStatus all =
          new MultiStatus(WizardWork.class, 0, "Done, but see the details for what is amiss.");
      problems.stream().limit(MOST_LISTED).forEach(all::add);
      ErrorDialog.openError(wizard.getShell(), wizard.getWindowTitle(), null, all);
    }
    return true;
  }

  private static List<IStatus> attempt(Task task, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    try {
      return task.run(monitor);
    } catch (IOException | CoreException failure) {
      throw new InvocationTargetException(failure);
    } catch (CancellationException cancelled) {
      throw new InterruptedException();
    }
  }
}
