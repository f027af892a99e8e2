package org.cga.preview.internal.inspector;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of labelled things. */
final class Picker<T> {
  private final Combo combo;
  private List<T> things = List.of();

  Picker(Composite cell, Consumer<T> choose) {
    combo = Form.combo(cell, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0) {
            choose.accept(things.get(combo.getSelectionIndex()));
          }
        });
  }

  void show(Map<T, String> labels, T chosen) {
    things = List.copyOf(labels.keySet());
    String[] items = labels.values().toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(things.indexOf(chosen));
  }
}
