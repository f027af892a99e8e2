package org.cga.preview.internal.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields for an encoder's options, made from their descriptions alone. */
final class OptionsForm {
  private final Composite body;
  private final Runnable changed;
  private final List<Row> rows = new ArrayList<>();

  private record Row(Option option, List<Control> controls, Supplier<String> text) {}

  /** {@code changed} runs whenever the user edits a field. */
  OptionsForm(Composite body, Runnable changed) {
    this.body = body;
    this.changed = changed;
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(10, 4).applyTo(body);
  }

  /** Shows the options of this encoder, with their defaults. */
  void show(Encoder encoder) {
    Stream.of(body.getChildren()).forEach(Control::dispose);
    rows.clear();
    encoder.options().forEach(option -> rows.add(createRow(option)));
    if (rows.isEmpty()) {
      new Label(body, SWT.NONE).setText("This format has no options.");
    }
  }

  /** What the user has entered in the fields that have an effect, by key. */
  Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    rows.stream()
        .filter(row -> row.controls.get(0).getEnabled())
        .forEach(row -> values.put(row.option.key(), row.text.get()));
    return values;
  }

  /**
   * Enables, disables and hides fields as the others ask.
   *
   * @throws IllegalArgumentException with a message for the user, if a value is not valid
   */
  void validate(Encoder encoder) {
    Options options = Options.of(encoder, values());
    for (Row row : rows) {
      Option.State state = row.option.state(options);
      for (Control control : row.controls) {
        control.setEnabled(state == Option.State.ENABLED);
        control.setVisible(state != Option.State.HIDDEN);
        ((GridData) control.getLayoutData()).exclude = state == Option.State.HIDDEN;
      }
    }
    body.layout();
  }

  private Row createRow(Option option) {
    String initial = option.defaultValue().text();
    if (option.domain() instanceof Option.Flag) {
      Button check = new Button(body, SWT.CHECK);
      check.setText(option.label());
      check.setSelection(Boolean.parseBoolean(initial));
      GridDataFactory.fillDefaults().span(2, 1).applyTo(watched(check, SWT.Selection, option));
      return new Row(option, List.of(check), () -> Boolean.toString(check.getSelection()));
    }
    Label label = new Label(body, SWT.NONE);
    label.setText(option.label());
    label.setLayoutData(new GridData());
    GridDataFactory field = GridDataFactory.fillDefaults().grab(true, false);
    if (option.domain() instanceof Option.Choice choice) {
      Combo combo = new Combo(body, SWT.READ_ONLY);
      combo.setItems(choice.words().toArray(String[]::new));
      combo.setText(initial);
      field.applyTo(watched(combo, SWT.Selection, option));
      return new Row(option, List.of(label, combo), combo::getText);
    }
    Text text = new Text(body, SWT.BORDER);
    text.setText(initial);
    field.applyTo(watched(text, SWT.Modify, option));
    return new Row(option, List.of(label, text), text::getText);
  }

  private Control watched(Control control, int eventType, Option option) {
    control.setToolTipText(Labels.plain(option.description()));
    control.addListener(eventType, event -> changed.run());
    return control;
  }
}
