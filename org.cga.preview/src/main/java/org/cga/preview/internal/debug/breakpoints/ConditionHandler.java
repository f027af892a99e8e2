package org.cga.preview.internal.debug.breakpoints;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.widgets.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Edits the breakpoint that is selected in the WorkspaceBreakpoints view, or that at the ruler's
 * menu or the caret. A line that has none gets one.
 */
public final class ConditionHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    Shell shell = HandlerUtil.getActiveShell(event);
    try {
      if (HandlerUtil.getCurrentStructuredSelection(event).getFirstElement()
          instanceof RuleBreakpoint selected) {
        edit(shell, selected);
      } else if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
        edit(shell, siteOf(event, editor));
      }
    } catch (CoreException refusal) {
      StatusLine.showError(refusal.getMessage());
    }
    return null;
  }

  private static BreakpointSite siteOf(ExecutionEvent event, ITextEditor editor)
      throws CoreException {
    Collection<?> menus = HandlerUtil.getActiveMenus(event);
    if (menus != null && menus.contains(RuleFiles.EDITOR_ID + ".RulerContext")) {
      int line = editor.getAdapter(IVerticalRulerInfo.class).getLineOfLastMouseButtonActivity();
      return BreakpointSite.onLine(editor, Math.max(line, 0) + 1);
    }
    ITextSelection caret = (ITextSelection) editor.getSelectionProvider().getSelection();
    Optional<BreakpointSite> operation = BreakpointSite.onOperation(editor);
    if (operation.isPresent() && !operation.get().breakpoints().isEmpty()) {
      return operation.get();
    }
    return BreakpointSite.onLine(editor, caret.getStartLine() + 1);
  }

  private static void edit(Shell shell, BreakpointSite site) throws CoreException {
    List<RuleBreakpoint> present = site.breakpoints();
    RuleBreakpoint breakpoint = present.isEmpty() ? site.add() : present.get(0);
    if (!edit(shell, breakpoint) && present.isEmpty()) {
      breakpoint.delete();
    }
  }

  /** Tells whether the user accepted. */
  private static boolean edit(Shell shell, RuleBreakpoint breakpoint) throws CoreException {
    ConditionDialog dialog = new ConditionDialog(shell, breakpoint);
    if (dialog.open() != Window.OK) {
      return false;
    }
    breakpoint.setTests(dialog.condition(), dialog.hitCount());
    breakpoint.setEnabled(true);
    return true;
  }
}
