package org.cga.lang.ui.internal.product;

import org.cga.lang.ui.projects.CgaPreferences;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

/** Eclipse's first window is too small for rules and model side by side. */
final class FirstWindow {
  private static final String ARRANGED = "windowArranged";

  private FirstWindow() {}

  /** Lets the window fill its screen, once per workspace: afterwards its size is the user's. */
  static void arrange(IWorkbench workbench) {
    IEclipsePreferences preferences = CgaPreferences.node();
    if (preferences.getBoolean(ARRANGED, false)) {
      return;
    }
    preferences.putBoolean(ARRANGED, true);
    CgaPreferences.save();
    for (IWorkbenchWindow window : workbench.getWorkbenchWindows()) {
      Shell shell = window.getShell();
      shell.setBounds(shell.getMonitor().getClientArea());
    }
  }
}
