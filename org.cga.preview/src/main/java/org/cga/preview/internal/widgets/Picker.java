package org.cga.preview.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of labelled things. */
public final class Picker<T> {
  private final Combo combo;
  private List<T> things = List.of();

  public Picker(Composite cell, Consumer<T> choose) {
    combo = Form.combo(cell, SWT.READ_ONLY);
    combo.addListener(
        SWT.Selection,
        event -> {
          if (combo.getSelectionIndex() >= 0 && combo.getSelectionIndex() < things.size()) {
            choose.accept(things.get(combo.getSelectionIndex()));
          }
        });
  }

  public void show(Map<T, String> labels, T chosen) {
    show(labels, chosen, false);
  }

  /** Nothing is chosen where shapes differ. */
  public void showAny(Map<T, String> labels, Optional<T> chosen) {
    show(labels, chosen.orElse(null), chosen.isEmpty());
  }

  private void show(Map<T, String> labels, T chosen, boolean isMixed) {
    things = List.copyOf(labels.keySet());
    String[] items =
        Stream.concat(labels.values().stream(), Stream.of(Labels.MIXED).filter(any -> isMixed))
            .toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    combo.select(isMixed ? things.size() : things.indexOf(chosen));
  }
}
