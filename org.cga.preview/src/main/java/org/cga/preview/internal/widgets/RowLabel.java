package org.cga.preview.internal.widgets;

import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/**
 * A label that takes more lines where its column is too narrow. The window systems wrap only at
 * spaces, which names such as {@code Curb_to_curbWidth} lack.
 */
final class RowLabel {
  private static final Pattern BEFORE_WORD =
      Pattern.compile("(?<=[\\s_./-])(?![\\s_])|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern BEFORE_LETTER = Pattern.compile("\\b{g}");

  private final CLabel label;
  private final String text;
  private int fitted;

  RowLabel(Composite parent, String text, int indent) {
    this.text = text;
    label = new CLabel(parent, SWT.NONE);
    label.setText(Labels.plain(text));
    label.setMargins(indent, 0, 0, 0);
    GridDataFactory.swtDefaults().applyTo(label);
  }

  CLabel control() {
    return label;
  }

  /** Breaks the text to fit a width, with room for the bold type of a value that the user set. */
  void fit(int width) {
    if (width == fitted) {
      return;
    }
    fitted = width;
    GC gc = new GC(label);
    try {
      gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      ToIntFunction<String> needed = line -> label.getLeftMargin() + gc.textExtent(line).x;
      StringBuilder lines = new StringBuilder();
      for (String word : BEFORE_WORD.split(text, -1)) {
        boolean tooLong = needed.applyAsInt(word) > width;
        for (String piece : tooLong ? BEFORE_LETTER.split(word, -1) : new String[] {word}) {
          String line = lines.substring(lines.lastIndexOf("\n") + 1);
          boolean full = !line.isEmpty() && needed.applyAsInt(line + piece) > width;
          lines.append(full ? "\n" : "").append(piece);
        }
      }
      label.setText(Labels.plain(lines.toString()));
      GridDataFactory.swtDefaults()
          .hint(needed.applyAsInt(lines.toString()), SWT.DEFAULT)
          .applyTo(label);
    } finally {
      gc.dispose();
    }
  }
}
