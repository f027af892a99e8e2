package org.cga.preview.internal.graph;

import org.cga.lang.ide.graph.layout.Box;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** The editor's typeface at the size that a diagram's columns have, and one for remarks. */
record Fonts(Font code, Font title, Font remark) {
  private static final int LARGEST = 14;
  private static final int SMALLEST = 5;
  private static final String RULER = "m".repeat(40);

  /** They live as long as the control. */
  static Fonts of(Control control) {
    ResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), control);
    FontDescriptor text = JFaceResources.getTextFontDescriptor();
    GC measuring = new GC(control);
    int size = LARGEST + 1;
    do {
      size--;
      measuring.setFont(fonts.create(text.setHeight(size)));
    } while (size > SMALLEST
        && measuring.stringExtent(RULER).x > (RULER.length() + 2) * Box.COLUMN);
    measuring.dispose();
    return new Fonts(
        fonts.create(text.setHeight(size)),
        fonts.create(text.setHeight(size).setStyle(SWT.BOLD)),
        fonts.create(JFaceResources.getDialogFontDescriptor().setHeight(size - 1)));
  }
}
