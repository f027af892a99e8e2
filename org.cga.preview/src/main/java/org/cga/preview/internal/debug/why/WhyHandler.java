package org.cga.preview.internal.debug.why;

import org.cga.preview.internal.debug.ValueHover;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks the Why view about the selected text, or else about the name at the caret. */
public final class WhyHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) throws ExecutionException {
    String expression =
        HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor ? asked(editor) : "";
    try {
      IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
      ((WhyView) page.showView(WhyView.ID, null, IWorkbenchPage.VIEW_VISIBLE)).ask(expression);
    } catch (PartInitException problem) {
      throw new ExecutionException("The Why view cannot be opened", problem);
    }
    return null;
  }

  private static String asked(ITextEditor editor) {
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    if (selection.getLength() > 0) {
      return selection.getText().replaceAll("\\s*\\R\\s*", " ");
    }
    String text = editor.getDocumentProvider().getDocument(editor.getEditorInput()).get();
    return ValueHover.nameAt(text, selection.getOffset())
        .or(() -> ValueHover.nameAt(text, Math.max(0, selection.getOffset() - 1)))
        .orElse("");
  }
}
