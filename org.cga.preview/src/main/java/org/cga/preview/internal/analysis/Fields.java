package org.cga.preview.internal.analysis;

import java.util.function.Consumer;
import org.cga.preview.internal.widgets.EntryText;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.text.NumberText;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Labelled fields, each in a holder of its own, so that a row of them can wrap. */
final class Fields {
  private Fields() {}

  /** A holder with a label, and room for one control. */
  static Composite holder(Composite parent, String label) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(holder);
    new Label(holder, SWT.NONE).setText(label);
    return holder;
  }

  /** The same for a control that fills so many pixels, in a parent with a row layout. */
  static Composite holder(Composite parent, String label, int width) {
    Composite holder = holder(parent, label);
    int labelWidth = holder.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    holder.setLayoutData(new RowData(labelWidth + width, SWT.DEFAULT));
    return holder;
  }

  /** Metres or hours, with or without their letter. */
  static double number(String text) {
    return NumberText.parse(text.replaceFirst("\\s*[hm]$", "").replace(',', '.'))
        .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is no number"));
  }

  /** The width is in pixels. For {@code take}, see {@link #accepts}. */
  static EntryText text(
      Composite parent, String label, int width, String explanation, Consumer<String> take) {
    EntryText text = new EntryText(holder(parent, label), SWT.NONE, typed -> accepts(take, typed));
    text.control().setToolTipText(explanation);
    GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text.control());
    return text;
  }

  /** The message of an {@link IllegalArgumentException} goes into the status line. */
  static boolean accepts(Consumer<String> take, String typed) {
    try {
      take.accept(typed.strip());
      return true;
    } catch (IllegalArgumentException refused) {
      StatusLine.showError(Labels.sentence(refused.getMessage()));
      return false;
    }
  }
}
