package org.cga.lang.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Stands for a file that has no text to edit, and says what can be done with it. */
abstract class NoteEditor extends EditorPart {
  private static final int MARGIN = 16;

  private final String text;
  private StyledText note;

  NoteEditor(String text) {
    this.text = text;
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    note = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    note.setAlwaysShowScrollBars(false);
    note.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    note.setCaret(null);
    note.setText(text);
  }

  @Override
  public void setFocus() {
    note.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public void doSaveAs() {
    // That is not allowed.
  }
}
