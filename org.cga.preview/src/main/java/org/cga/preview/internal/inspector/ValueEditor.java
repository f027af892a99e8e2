package org.cga.preview.internal.inspector;

import java.util.Optional;
import java.util.function.Consumer;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The controls that show one value and let the user change it. */
interface ValueEditor {
  /** Shows a value without reporting it as the user's. Text being typed is left alone. */
  void show(Value value);

  /** Shows that the shapes differ. */
  void showMixed();

  /**
   * Creates the controls for an attribute in a parent with a grid layout.
   *
   * @param change receives each valid value that the user enters
   */
  static ValueEditor create(Composite parent, ValueType type, Field field, Consumer<Value> change) {
    ValueReceiver receiver =
        entered -> {
          Optional<Value> admitted = entered.convertTo(type).flatMap(field::admit);
          admitted.ifPresent(change);
          return admitted.isPresent();
        };
    if (field instanceof Field.Numeric numeric) {
      return new NumberEditor(parent, numeric, receiver);
    }
    if (field instanceof Field.Choice choice) {
      return new ChoiceEditor(parent, choice, receiver);
    }
    if (field instanceof Field.Toggle) {
      Button check = new Button(parent, SWT.CHECK);
      check.addListener(SWT.Selection, event -> change.accept(Value.of(check.getSelection())));
      return of(
          value -> {
            check.setGrayed(false);
            check.setSelection(value.equals(Value.of(true)));
          },
          () -> {
            check.setGrayed(true);
            check.setSelection(true);
          });
    }
    if (field instanceof Field.Colour) {
      return new ColourEditor(parent, receiver);
    }
    if (field instanceof Field.Location location) {
      return new LocationEditor(parent, location, receiver);
    }
    if (field instanceof Field.Several several) {
      return new ArrayEditor(parent, several, receiver);
    }
    EntryText text = new EntryText(parent, SWT.NONE, entered -> receiver.offer(Value.of(entered)));
    return of(value -> text.show(value.text()), text::showMixed);
  }

  private static ValueEditor of(Consumer<Value> show, Runnable showMixed) {
    return new ValueEditor() {
      @Override
      public void show(Value value) {
        show.accept(value);
      }

      @Override
      public void showMixed() {
        showMixed.run();
      }
    };
  }
}
