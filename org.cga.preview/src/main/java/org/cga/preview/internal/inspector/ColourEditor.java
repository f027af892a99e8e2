package org.cga.preview.internal.inspector;

import java.util.regex.Pattern;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.runtime.value.Value;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;

/** A colour as text, beside a swatch that opens the colour dialog. */
final class ColourEditor implements ValueEditor {
  private static final Pattern HEX = Pattern.compile("#\\p{XDigit}{6}(\\p{XDigit}{2})?");
  private static final int OPAQUE_LENGTH = "#rrggbb".length();

  private final ColorSelector swatch;
  private final EntryText text;

  ColourEditor(Composite parent, ValueReceiver receiver) {
    swatch = new ColorSelector(parent);
    swatch.getButton().setToolTipText("Choose a colour");
    text =
        new EntryText(
            parent,
            SWT.NONE,
            entered ->
                (entered.isEmpty() || HEX.matcher(entered).matches())
                    && receiver.offer(Value.of(entered)));
    swatch.addListener(event -> receiver.offer(Value.of(hex(swatch.getColorValue()) + opacity())));
  }

  @Override
  public void showMixed() {
    text.showMixed();
  }

  @Override
  public void show(Value value) {
    text.show(value.text());
    if (HEX.matcher(value.text()).matches()) {
      int rgb = Integer.parseInt(value.text().substring(1, OPAQUE_LENGTH), 16);
      swatch.setColorValue(new RGB(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff));
    }
  }

  private String opacity() {
    String colour = text.control().getText();
    return HEX.matcher(colour).matches() ? colour.substring(OPAQUE_LENGTH) : "";
  }

  private static String hex(RGB colour) {
    return "#%02x%02x%02x".formatted(colour.red, colour.green, colour.blue);
  }
}
