package org.cga.preview.internal.session;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work from any thread to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs the work soon, unless the workbench has closed by then. */
  public static void later(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }
}
