package org.cga.preview.internal.debug.commands;

import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.widgets.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Runs on to the line with the caret. */
public final class RunToLineHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      try {
        PlatformUI.getWorkbench().getService(Debugger.class).runToCaret(editor);
      } catch (CoreException refusal) {
        StatusLine.showError(refusal.getMessage());
      }
    }
    return null;
  }
}
