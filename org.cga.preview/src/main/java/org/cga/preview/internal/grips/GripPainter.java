package org.cga.preview.internal.grips;

import java.util.List;
import java.util.function.Consumer;
import org.cga.lang.ide.grips.Track;
import org.cga.preview.internal.handles.FigurePainter;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** Draws grips over a picture. */
record GripPainter(GC gc, ModelCanvas picture) {
  void knobs(List<Knob> knobs) {
    paint(painter -> knobs.forEach(knob -> painter.draw(knob.figure().marks())));
  }

  /** The one under the mouse, with its guides, at the place that it has now. */
  void aimed(Knob knob, Track track) {
    picture
        .shownView()
        .flatMap(view -> Knob.figureOf(track, knob.slot(), view))
        .ifPresent(
            figure ->
                paint(painter -> List.of(figure.guides(), figure.marks()).forEach(painter::draw)));
  }

  void note(GripNote note, Vec2 mouse) {
    paint(any -> note.paint(gc, mouse, picture.canvas().getSize()));
  }

  /** Those who paint later take the theme's colours from the same context. */
  private void paint(Consumer<FigurePainter> painting) {
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    painting.accept(new FigurePainter(gc, picture.canvas().getSize()));
    gc.setForeground(foreground);
    gc.setBackground(background);
  }
}
