package org.cga.preview.internal.inspector;

import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.Value;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** A list of values to choose from. If it is not restricted, others can be typed. */
final class ChoiceEditor implements ValueEditor {
  private final Field.Choice field;
  private final Combo combo;
  private String shown = "";

  ChoiceEditor(Composite parent, Field.Choice field, ValueReceiver receiver) {
    this.field = field;
    combo = Form.combo(parent, field.restricted() ? SWT.READ_ONLY : SWT.DROP_DOWN);
    combo.setItems(field.values().stream().map(Value::text).toArray(String[]::new));
    Listener commit =
        event -> {
          int chosen = combo.getSelectionIndex();
          boolean listed = chosen >= 0 && chosen < field.values().size();
          Value entered = listed ? field.values().get(chosen) : Value.of(combo.getText());
          if (!combo.getText().equals(shown) && !receiver.offer(entered)) {
            combo.setText(shown);
          }
        };
    combo.addListener(SWT.Selection, commit);
    combo.addListener(SWT.DefaultSelection, commit);
    combo.addListener(SWT.FocusOut, commit);
  }

  @Override
  public void showMixed() {
    show(Value.of(Labels.MIXED));
  }

  @Override
  public void show(Value value) {
    if (value.text().equals(shown) && combo.isFocusControl()) {
      return;
    }
    shown = value.text();
    if (combo.getItemCount() > field.values().size()) {
      combo.remove(field.values().size());
    }
    // A rule's default need not be in its own list.
    if (field.restricted() && combo.indexOf(shown) < 0) {
      combo.add(shown);
    }
    combo.setText(shown);
  }
}
