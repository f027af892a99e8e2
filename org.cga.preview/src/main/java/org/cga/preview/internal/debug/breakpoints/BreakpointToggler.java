package org.cga.preview.internal.debug.breakpoints;

import java.util.Set;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.widgets.StatusLine;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTarget;
import org.eclipse.debug.ui.actions.IToggleBreakpointsTargetFactory;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Serves the platform's Toggle Breakpoint, and a double click in the ruler. */
public final class BreakpointToggler
    implements IToggleBreakpointsTarget, IToggleBreakpointsTargetFactory {
  private static final String ID = "org.cga.preview.breakpoints";

  @Override
  public Set<String> getToggleTargets(IWorkbenchPart part, ISelection selection) {
    return canToggleLineBreakpoints(part, selection) ? Set.of(ID) : Set.of();
  }

  @Override
  public String getDefaultToggleTarget(IWorkbenchPart part, ISelection selection) {
    return canToggleLineBreakpoints(part, selection) ? ID : null;
  }

  @Override
  public IToggleBreakpointsTarget createToggleTarget(String id) {
    return this;
  }

  @Override
  public String getToggleTargetName(String id) {
    return "CGA Breakpoints";
  }

  @Override
  public String getToggleTargetDescription(String id) {
    return "Breakpoints in rules and functions";
  }

  @Override
  public boolean canToggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    return part instanceof ITextEditor editor && RuleFiles.shownIn(editor).isPresent();
  }

  @Override
  public void toggleLineBreakpoints(IWorkbenchPart part, ISelection selection) {
    if (part instanceof ITextEditor editor && selection instanceof ITextSelection caret) {
      try {
        BreakpointSite.onLine(editor, caret.getStartLine() + 1).toggle();
      } catch (CoreException refusal) {
        StatusLine.showError(refusal.getMessage());
      }
    }
  }

  @Override
  public boolean canToggleMethodBreakpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleMethodBreakpoints(IWorkbenchPart part, ISelection selection)
      throws CoreException {
    throw new CoreException(Status.error("Set a breakpoint on the line of the name."));
  }

  @Override
  public boolean canToggleWatchpoints(IWorkbenchPart part, ISelection selection) {
    return false;
  }

  @Override
  public void toggleWatchpoints(IWorkbenchPart part, ISelection selection) throws CoreException {
    throw new CoreException(Status.error("Set a breakpoint with a condition."));
  }
}
