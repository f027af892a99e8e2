package org.cga.preview.internal.inspector;

import java.util.Optional;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** A number with its unit, beside a slider if it has a range. */
final class NumberEditor implements ValueEditor {
  private static final int TEXT_WIDTH = 52;
  private static final int UNIT_WIDTH = 14;
  private static final int DECIMALS = 3;
  private static final int DECIMALS_BELOW_ONE = 6;

  private final Field.Numeric field;
  private final Optional<Scale> slider;
  private final EntryText text;

  NumberEditor(Composite parent, Field.Numeric field, ValueReceiver receiver) {
    this.field = field;
    slider = field.range().map(range -> createSlider(parent, range, receiver));
    text =
        new EntryText(
            parent, SWT.RIGHT, entered -> parse(entered).filter(receiver::offer).isPresent());
    if (slider.isPresent()) {
      GridDataFactory.swtDefaults().hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(text.control());
    }
    Label unit = new Label(parent, SWT.NONE);
    unit.setText(field.unit().sign());
    GridDataFactory.swtDefaults().hint(UNIT_WIDTH, SWT.DEFAULT).applyTo(unit);
  }

  @Override
  public void showMixed() {
    text.showMixed();
    slider.ifPresent(scale -> scale.setSelection(0));
  }

  @Override
  public void show(Value value) {
    if (value instanceof FloatValue number) {
      double scaled = number.value() * field.unit().factor();
      text.show(Labels.number(scaled, Math.abs(scaled) < 1 ? DECIMALS_BELOW_ONE : DECIMALS));
      slider.ifPresent(
          scale -> scale.setSelection(field.range().orElseThrow().tickOf(number.value())));
    }
  }

  private Optional<Value> parse(String entered) {
    return AttributeFields.number(Value.of(entered.strip()).convertTo(ValueType.FLOAT))
        .map(number -> Value.of(number / field.unit().factor()));
  }

  private static Scale createSlider(Composite parent, NumberRange range, ValueReceiver receiver) {
    Scale scale = new Scale(parent, SWT.HORIZONTAL);
    scale.setMaximum(range.ticks());
    scale.setPageIncrement(Math.max(1, range.ticks() / 10));
    scale.setToolTipText(Labels.number(range.min()) + " to " + Labels.number(range.max()));
    GridDataFactory.fillDefaults().grab(true, false).hint(TEXT_WIDTH, SWT.DEFAULT).applyTo(scale);
    scale.addListener(
        SWT.Selection, event -> receiver.offer(Value.of(range.valueAt(scale.getSelection()))));
    Form.scrollInsteadOfChanging(scale);
    return scale;
  }
}
