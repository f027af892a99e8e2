package org.cga.preview.internal.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cga.preview.internal.widgets.Form;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * The elements of an array, each with the control that the annotations ask for. A line holds one
 * element, or one row of a table. Every change reaches the model at once.
 */
final class ArrayDialog extends Dialog {
  private static final int ADD_ID = IDialogConstants.CLIENT_ID;
  private static final int WIDTH = 200;
  private static final int WIDTH_PER_COLUMN = 160;
  private static final int WIDEST = 1000;
  private static final int HEIGHT = 320;

  private final ValueType type;
  private final Field field;
  private final ValueReceiver receiver;
  private final boolean isTable;
  private final int lineLength;
  private final List<Value> elements;
  private final Value blank;
  private Form form;

  ArrayDialog(Shell parent, ArrayValue array, Field field, ValueReceiver receiver) {
    super(parent);
    this.type = array.type();
    this.field = field;
    this.receiver = receiver;
    isTable = array.rows() > 1;
    lineLength = isTable ? array.columns() : 1;
    elements = new ArrayList<>(array.elements());
    Value outside = array.element(array.size());
    blank =
        field instanceof Field.Choice choice
            ? choice.values().get(0)
            : field.admit(outside).orElse(outside);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Elements");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    form = new Form(parent);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(Math.min(WIDEST, WIDTH + lineLength * WIDTH_PER_COLUMN), HEIGHT)
        .applyTo(form.control());
    showLines();
    return form.control();
  }

  /** There is no default button, since Enter commits the field that has the focus. */
  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, ADD_ID, isTable ? "&Add Row" : "&Add", false);
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id != ADD_ID) {
      super.buttonPressed(id);
      return;
    }
    List<Value> line =
        elements.isEmpty()
            ? Collections.nCopies(lineLength, blank)
            : List.copyOf(elements.subList(elements.size() - lineLength, elements.size()));
    elements.addAll(line);
    offer();
    showLines();
  }

  private void showLines() {
    form.clear();
    for (int line = 0; line < elements.size() / lineLength; line++) {
      int first = line * lineLength;
      form.addLabel(List.of(), String.valueOf(line));
      form.addControls(1, cell -> addEditors(cell, first));
      Button remove = new Button(form.body(), SWT.PUSH);
      remove.setText("Remove");
      GridDataFactory.swtDefaults().applyTo(remove);
      form.addControl(remove);
      remove.addListener(SWT.Selection, event -> removeLine(first));
    }
    form.layOut();
  }

  private List<ValueEditor> addEditors(Composite cell, int first) {
    List<ValueEditor> editors = new ArrayList<>();
    for (int column = 0; column < lineLength; column++) {
      int place = column;
      ValueEditor editor =
          ValueEditor.create(
              cell,
              type.elementType(),
              field,
              value -> {
                elements.set(first + place, value);
                editors.get(place).show(value);
                offer();
              });
      editor.show(elements.get(first + place));
      editors.add(editor);
    }
    return editors;
  }

  private void removeLine(int first) {
    elements.subList(first, first + lineLength).clear();
    offer();
    showLines();
  }

  private void offer() {
    int rows = isTable ? elements.size() / lineLength : 1;
    if (!receiver.offer(ArrayValue.of(type, rows, elements.size(), elements::get))) {
      getShell().getDisplay().beep();
    }
  }
}
