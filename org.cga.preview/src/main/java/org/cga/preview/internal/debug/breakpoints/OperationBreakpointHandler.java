package org.cga.preview.internal.debug.breakpoints;

import java.util.Optional;
import org.cga.preview.internal.widgets.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Sets or removes a breakpoint on the operation or successor at the caret. */
public final class OperationBreakpointHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
      try {
        Optional<BreakpointSite> site = BreakpointSite.onOperation(editor);
        if (site.isPresent()) {
          site.get().toggle();
        } else {
          StatusLine.showError("Put the caret on an operation or a successor.");
        }
      } catch (CoreException refusal) {
        StatusLine.showError(refusal.getMessage());
      }
    }
    return null;
  }
}
