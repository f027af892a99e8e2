package org.cga.preview.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A view's filter, with what it finds beside it. Above, that would move the field in typing. */
public final class FilterField {
  private final Text text;
  private final Label found;

  /** The parent has a grid layout. */
  public FilterField(Composite parent, String hint) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    text = new Text(row, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    text.setMessage(hint);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    found = new Label(row, SWT.NONE);
  }

  public Text text() {
    return text;
  }

  /** An empty note takes no room. */
  public void showFound(String note) {
    found.setText(note.isEmpty() ? "" : " " + note + " ");
    found.getParent().layout();
  }
}
