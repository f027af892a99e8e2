package org.cga.preview.internal.handles;

import java.util.List;
import org.cga.preview.internal.widgets.Labels;
import org.cga.render.handles.Figure;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;

/** Draws the figures of handles on a canvas of this size. */
public record FigurePainter(GC gc, Point size) {
  private static final int PADDING = 5;
  private static final int FROM_MOUSE = 18;
  private static final RGB LABEL = new RGB(40, 44, 52);
  private static final RGB LABEL_TEXT = new RGB(255, 255, 255);

  static RGB rgb(int color) {
    return new RGB(color >> 16, (color >> 8) & 0xff, color & 0xff);
  }

  public void draw(List<Figure.Mark> marks) {
    gc.setAntialias(SWT.ON);
    marks.forEach(this::draw);
    gc.setAlpha(255);
    gc.setLineWidth(1);
  }

  private void draw(Figure.Mark mark) {
    if (!mark.points().stream().allMatch(point -> Double.isFinite(point.length()))) {
      return;
    }
    Path path = new Path(gc.getDevice());
    path.moveTo((float) mark.points().get(0).x(), (float) mark.points().get(0).y());
    mark.points().stream()
        .skip(1)
        .forEach(point -> path.lineTo((float) point.x(), (float) point.y()));
    gc.setAlpha((int) (255 * mark.opacity()));
    if (mark.width() == 0) {
      gc.setBackground(new Color(rgb(mark.color())));
      gc.fillPath(path);
    } else {
      gc.setForeground(new Color(rgb(mark.color())));
      gc.setLineWidth(mark.width());
      gc.drawPath(path);
    }
    path.dispose();
  }

  /** The attribute and its value, with the length that is measured where that is another. */
  void label(Figure figure, Vec2 mouse) {
    if (!figure.handle().info().hasLabel()) {
      return;
    }
    Value value = figure.handle().value();
    String shown =
        value instanceof FloatValue number
            ? Labels.number(number.value(), 2)
            : Labels.literal(value);
    String length =
        figure.length().isPresent() ? Labels.number(figure.length().getAsDouble(), 2) : shown;
    String text =
        figure.handle().attribute().name()
            + " = "
            + shown
            + (length.equals(shown) ? "" : "  (" + length + " m)");
    Point extent = gc.stringExtent(text);
    int width = extent.x + 2 * PADDING;
    int left = Math.max(0, Math.min((int) mouse.x() + FROM_MOUSE, size.x - width));
    int top = Math.max(0, (int) mouse.y() - FROM_MOUSE - extent.y);
    gc.setBackground(new Color(LABEL));
    gc.fillRoundRectangle(left, top, width, extent.y + 2, 6, 6);
    gc.setForeground(new Color(LABEL_TEXT));
    gc.drawString(text, left + PADDING, top + 1, true);
  }
}
