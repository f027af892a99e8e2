package org.cga.preview.internal.drawing;

import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;

/** Draws on the ground with a graphics context. Lines and text show on any background. */
record Pen(GC gc, Sight sight) {
  static final Color PAPER = new Color(255, 255, 255);

  private static final int OPAQUE = 255;
  private static final int VEIL = 50;
  private static final int RIM = 150;
  private static final int MARGIN = 3;
  private static final int ASIDE = 12;

  /** A line of one point is a dot. */
  void line(List<Vec2> points, Color colour, int width) {
    if (points.size() == 1) {
      dot(points.get(0), colour, colour, width + 2);
    } else if (!points.isEmpty()) {
      stroke(points, colour, width, SWT.LINE_SOLID);
    }
  }

  void dashes(List<Vec2> points, Color colour, int width) {
    stroke(points, colour, width, SWT.LINE_DASH);
  }

  private void stroke(List<Vec2> points, Color colour, int width, int style) {
    Path path = pathAlong(points);
    gc.setForeground(PAPER);
    gc.setLineWidth(width + 2);
    gc.setAlpha(RIM);
    gc.drawPath(path);
    gc.setAlpha(OPAQUE);
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.setLineStyle(style);
    gc.drawPath(path);
    gc.setLineStyle(SWT.LINE_SOLID);
    path.dispose();
  }

  /** In whole pixels, a line of many pieces would wobble. */
  private Path pathAlong(List<Vec2> points) {
    Path path = new Path(gc.getDevice());
    List<Vec2> pixels = sight.pixelsAlong(points);
    pixels.stream().limit(1).forEach(at -> path.moveTo((float) at.x(), (float) at.y()));
    pixels.stream().skip(1).forEach(at -> path.lineTo((float) at.x(), (float) at.y()));
    return path;
  }

  void veil(List<Vec2> ring, Color colour) {
    gc.setBackground(colour);
    gc.setAlpha(VEIL);
    Path path = pathAlong(ring);
    gc.fillPath(path);
    path.dispose();
    gc.setAlpha(OPAQUE);
  }

  void box(Rectangle box, Color colour) {
    gc.setForeground(colour);
    gc.setLineWidth(1);
    gc.drawRectangle(box);
  }

  void dot(Vec2 place, Color rim, Color filling, int radius) {
    sight
        .pointOf(place)
        .ifPresent(
            at -> {
              gc.setBackground(filling);
              gc.setForeground(rim);
              gc.setLineWidth(1);
              gc.fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
              gc.drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
            });
  }

  /** Beside a place, and inside the picture. */
  void label(Vec2 place, String text, Color colour) {
    Point size = gc.stringExtent(text);
    sight
        .pointOf(place)
        .filter(new Rectangle(0, 0, sight.view().width(), sight.view().height())::contains)
        .ifPresent(
            at -> {
              int left =
                  Math.max(MARGIN, Math.min(at.x + ASIDE, sight.view().width() - size.x - MARGIN));
              int top = Math.min(at.y + ASIDE, sight.view().height() - size.y);
              gc.setBackground(colour);
              gc.setForeground(PAPER);
              gc.fillRectangle(left - MARGIN, top, size.x + 2 * MARGIN, size.y);
              gc.drawString(text, left, top, true);
            });
  }

  /** Across the top of the picture. */
  void banner(String text, Color colour) {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setText(text);
    layout.setAlignment(SWT.CENTER);
    layout.setWidth(Math.max(1, sight.view().width() - 2 * MARGIN));
    gc.setBackground(colour);
    gc.setForeground(PAPER);
    gc.fillRectangle(0, 0, sight.view().width(), layout.getBounds().height + 2 * MARGIN);
    layout.draw(gc, MARGIN, MARGIN);
    layout.dispose();
  }
}
