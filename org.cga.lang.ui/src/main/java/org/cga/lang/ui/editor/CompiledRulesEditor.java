package org.cga.lang.ui.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** Stands for a {@code .cgb} file, which has no text, so that the preview can follow it. */
public final class CompiledRulesEditor extends EditorPart {
  private Text note;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    note = new Text(page, SWT.READ_ONLY | SWT.WRAP);
    note.setText(
        "These rules are compiled, and have no text to edit. The preview shows their model, the"
            + " Inspector sets their attributes, and the hierarchy lists their shapes.");
    GridDataFactory.fillDefaults().grab(true, true).applyTo(note);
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
