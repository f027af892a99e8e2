package org.cga.preview.internal.debug.commands;

import java.util.Optional;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.StatusLine;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Debugs the rule file in the active editor, or else what is previewed. */
public final class DebugHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    Optional.ofNullable(HandlerUtil.getActiveEditor(event))
        .flatMap(RuleFiles::shownIn)
        .or(PlatformUI.getWorkbench().getService(PreviewInput.class)::file)
        .ifPresentOrElse(
            PlatformUI.getWorkbench().getService(Debugger.class)::debug,
            () -> StatusLine.showError("Open a rule file to debug it."));
    return null;
  }
}
