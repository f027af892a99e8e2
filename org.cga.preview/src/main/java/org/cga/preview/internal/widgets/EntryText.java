package org.cga.preview.internal.widgets;

import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/**
 * A text field that commits on Enter or on leaving it, and reverts on Escape or bad input. The
 * click that enters it selects its text, so that typing replaces the value.
 */
public final class EntryText {
  private static final int LEAST_WIDTH = 40;

  private final Text text;
  private final Predicate<String> commit;
  private String shown = "";
  private boolean isJustEntered;

  /** {@code commit} tells whether it took the text. */
  public EntryText(Composite parent, int style, Predicate<String> commit) {
    this.commit = commit;
    text = new Text(parent, SWT.BORDER | style);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.FocusIn, event -> isJustEntered = true);
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (isJustEntered && text.getSelectionCount() == 0) {
            text.selectAll();
          }
          isJustEntered = false;
        });
    text.addListener(
        SWT.KeyDown,
        event -> {
          isJustEntered = false;
          if (event.character == SWT.ESC) {
            text.setText(shown);
          }
        });
  }

  public Text control() {
    return text;
  }

  /** For shapes whose values differ. */
  public void showMixed() {
    show("");
    text.setMessage(Labels.MIXED);
  }

  public void show(String value) {
    if (text.getMessage().equals(Labels.MIXED)) {
      text.setMessage("");
    }
    boolean beingTyped = !text.getText().equals(shown);
    shown = value;
    if (!beingTyped && !text.getText().equals(value)) {
      text.setText(value);
    }
  }

  private void commit() {
    String entered = text.getText();
    if (!entered.equals(shown)) {
      // If the text is taken, the value that results is shown in its place.
      text.setText(shown);
      if (!commit.test(entered)) {
        text.getDisplay().beep();
      }
    }
  }
}
