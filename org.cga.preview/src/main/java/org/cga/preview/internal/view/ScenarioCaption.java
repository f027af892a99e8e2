package org.cga.preview.internal.view;

import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;

/** Names the scenario in a corner of a viewport, while two stand side by side. */
final class ScenarioCaption {
  private static final int MARGIN = 8;
  private static final int PADDING = 4;

  private ScenarioCaption() {}

  static void drawOn(Canvas canvas, Supplier<Optional<DerivedModel>> shown) {
    canvas.addListener(
        SWT.Paint,
        event ->
            shown
                .get()
                .filter(model -> model.request().scenarios().size() > 1)
                .map(
                    model ->
                        Labels.scenario(model.result().scenario())
                            + (model.compared().isPresent() ? " (edited)" : ""))
                .ifPresent(text -> draw(event.gc, text, canvas.getParent())));
  }

  private static void draw(GC gc, String text, Control colours) {
    Point size = gc.textExtent(text, SWT.NONE);
    gc.setBackground(colours.getBackground());
    gc.setForeground(colours.getForeground());
    gc.fillRoundRectangle(MARGIN, MARGIN, size.x + 2 * PADDING, size.y + PADDING, MARGIN, MARGIN);
    gc.drawString(text, MARGIN + PADDING, MARGIN + PADDING / 2, true);
  }
}
