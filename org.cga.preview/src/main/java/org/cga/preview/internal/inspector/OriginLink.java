package org.cga.preview.internal.inspector;

import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Link;

/** The end of a row, which says where its value comes from, and resets one that is set here. */
final class OriginLink {
  private static final int LEAST_WIDTH = 52;
  private static final int MOST_LETTERS = 16;

  private final Link link;

  OriginLink(Form form, Runnable reset) {
    link = new Link(form.body(), SWT.NONE);
    link.setEnabled(false);
    GridDataFactory.swtDefaults().hint(LEAST_WIDTH, SWT.DEFAULT).applyTo(link);
    link.addListener(SWT.Selection, event -> reset.run());
    form.addControl(link);
  }

  void show(Shown<?> shown) {
    String source =
        shown.source().length() > MOST_LETTERS
            ? shown.source().substring(0, MOST_LETTERS - 1) + "…"
            : shown.source();
    String words = Labels.plain(source).replace('<', '‹');
    String text = shown.isOwn() ? "<a>" + words + " ↺</a>" : words;
    link.setToolTipText(
        Labels.plain(shown.explanation() + (shown.isOwn() ? " Click to reset it." : "")));
    if (!link.getText().equals(text)) {
      link.setText(text);
      link.setEnabled(shown.isOwn());
      GridData place = (GridData) link.getLayoutData();
      int width = Math.max(LEAST_WIDTH, link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
      if (place.widthHint != width) {
        place.widthHint = width;
        link.requestLayout();
      }
    }
  }
}
