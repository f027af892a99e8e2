package org.cga.preview.internal.inspector;

import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** An array as text, beside a button that opens a control for each of its elements. */
final class ArrayEditor implements ValueEditor {
  /** The window system is slow to make more controls than this. */
  private static final int MOST_ELEMENTS = 200;

  private final EntryText text;
  private final Button open;
  private ArrayValue shown;

  ArrayEditor(Composite parent, Field.Several field, ValueReceiver receiver) {
    text = new EntryText(parent, SWT.NONE, entered -> receiver.offer(Value.of(entered)));
    open = new Button(parent, SWT.PUSH);
    open.setText("…");
    open.setToolTipText("Edit the elements one by one, if there are at most " + MOST_ELEMENTS);
    open.setEnabled(false);
    open.addListener(
        SWT.Selection,
        event -> new ArrayDialog(parent.getShell(), shown, field.element(), receiver).open());
  }

  @Override
  public void showMixed() {
    text.showMixed();
    open.setEnabled(false);
  }

  @Override
  public void show(Value value) {
    if (value instanceof ArrayValue array) {
      shown = array;
      text.show(Labels.literal(array));
      open.setEnabled(array.size() <= MOST_ELEMENTS);
    }
  }
}
