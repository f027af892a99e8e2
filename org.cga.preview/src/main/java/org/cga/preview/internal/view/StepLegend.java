package org.cga.preview.internal.view;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;

/** Says, in a corner of the preview, what the colours of the debugger's shapes mean. */
final class StepLegend {
  private static final RGB CURRENT = new RGB(240, 120, 0);
  private static final RGB RESULT = new RGB(0, 163, 196);
  private static final double NOISE = 1e-6;
  private static final int MARGIN = 8;
  private static final int BACKGROUND_ALPHA = 235;

  private Optional<Step> step = Optional.empty();

  StepLegend(Canvas canvas) {
    canvas.addListener(SWT.Paint, event -> step.ifPresent(shown -> paint(event.gc, shown)));
  }

  void show(Optional<Step> next) {
    step = next;
  }

  private static void paint(GC gc, Step step) {
    int top = paintLine(gc, MARGIN, CURRENT, "Now  " + Labels.size(step.before().scopeSize()));
    int parts = step.parts().size();
    if (parts > 0) {
      paintLine(gc, top, RESULT, "After  " + Labels.count(parts, "part"));
    } else if (step.changesShape()) {
      paintLine(gc, top, RESULT, "After  " + change(step.before(), step.after()));
    }
  }

  private static String change(ShapeNode before, ShapeNode after) {
    StringJoiner changes = new StringJoiner(", ").setEmptyValue("the same scope");
    if (differ(before.scopeSize(), after.scopeSize())) {
      changes.add(Labels.size(after.scopeSize()));
    }
    Frame from = before.scope();
    Frame to = after.scope();
    if (differ(from.origin(), to.origin())) {
      changes.add("moved " + Labels.number(to.origin().minus(from.origin()).length(), 2) + " m");
    }
    if (Stream.of(Axis.values())
        .anyMatch(axis -> differ(from.rotation().axis(axis), to.rotation().axis(axis)))) {
      changes.add("turned");
    }
    return changes.toString();
  }

  private static boolean differ(Vec3 one, Vec3 other) {
    return one.minus(other).length() > NOISE;
  }

  /** Gives the top of the next line. */
  private static int paintLine(GC gc, int top, RGB color, String text) {
    Point extent = gc.stringExtent(text);
    int height = extent.y + MARGIN / 2;
    Color background = gc.getBackground();
    gc.setAlpha(BACKGROUND_ALPHA);
    gc.fillRectangle(MARGIN, top, extent.x + 2 * MARGIN, height);
    gc.setAlpha(255);
    gc.setBackground(new Color(color));
    gc.fillRectangle(MARGIN, top, MARGIN / 2, height);
    gc.setBackground(background);
    gc.drawString(text, 2 * MARGIN + MARGIN / 4, top + MARGIN / 4, true);
    return top + height + MARGIN / 4;
  }
}
