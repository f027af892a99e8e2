package org.cga.preview.internal.widgets;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Says in the window's status line why a command did nothing. */
public final class StatusLine {
  private static final int SHOWN_MILLISECONDS = 10_000;

  private StatusLine() {}

  public static void showError(String message) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPart part = window == null ? null : window.getPartService().getActivePart();
    if (part != null) {
      IActionBars bars =
          part.getSite() instanceof IEditorSite editor
              ? editor.getActionBars()
              : ((IViewSite) part.getSite()).getActionBars();
      IStatusLineManager line = bars.getStatusLineManager();
      line.setErrorMessage(message);
      window
          .getShell()
          .getDisplay()
          .timerExec(SHOWN_MILLISECONDS, () -> line.setErrorMessage(null));
    }
  }
}
