package org.cga.preview.internal.view;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.session.PreviewInput;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes the active editor's rule file the one that is previewed. */
public final class PreviewFileHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) throws ExecutionException {
    Optional<Path> file = RuleFiles.shownIn(HandlerUtil.getActiveEditorChecked(event));
    try {
      HandlerUtil.getActiveWorkbenchWindowChecked(event)
          .getActivePage()
          .showView(PreviewView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException problem) {
      throw new ExecutionException("Cannot open the 3D Preview", problem);
    }
    file.ifPresent(PlatformUI.getWorkbench().getService(PreviewInput.class)::show);
    return null;
  }
}
