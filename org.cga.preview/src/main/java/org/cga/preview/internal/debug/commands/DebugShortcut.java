package org.cga.preview.internal.debug.commands;

import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.debug.Debugger;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** Debug As on a rule file or its editor. */
public final class DebugShortcut implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection files) {
      Locations.of(files).ifPresent(PlatformUI.getWorkbench().getService(Debugger.class)::debug);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    RuleFiles.shownIn(editor)
        .ifPresent(PlatformUI.getWorkbench().getService(Debugger.class)::debug);
  }
}
