package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.render.handles.Figure.Drag;
import org.cga.render.handles.Figure.Knob;
import org.cga.render.handles.Figure.Mark;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;

/** The handles that pick from a list of values. A click takes the next one. */
final class Switches {
  private static final double RADIUS = 9;
  private static final double UP = -Math.PI / 2;

  /** More choices than this go round the circle more than once. */
  private static final int MOST_PER_TURN = 12;

  private Switches() {}

  /** A square, filled while it is on. Dragging up turns it on, and down off. */
  static void toggle(Sketch sketch) {
    Handle handle = sketch.handle();
    Vec2 at = sketch.picture().pixel(sketch.mount().to());
    int color = handle.info().color();
    // An old file may list the strings "true" and "false", in any order.
    int on = handle.choices().get(0).text().equals("true") ? 0 : 1;
    sketch.add(Sketch.plate(Sketch.polygon(at, RADIUS + 2, 4, Math.PI / 4), Sketch.WHITE, color));
    if (indexOf(handle) == on) {
      sketch.add(Sketch.plate(Sketch.polygon(at, RADIUS - 2, 4, Math.PI / 4), color, color));
    }
    sketch.add(
        new Knob(
            at,
            grip -> mouse -> handle.choices().get(mouse.y() < grip.y() ? on : 1 - on),
            Optional.of(choice(handle, indexOf(handle) + 1))));
  }

  /** A disc with a pointer. Dragging round it clockwise goes forwards through the choices. */
  static void selector(Sketch sketch) {
    Handle handle = sketch.handle();
    Vec2 at = sketch.picture().pixel(sketch.mount().to());
    sketch.add(disc(handle, at, indexOf(handle)));
    sketch.add(
        new Knob(
            at, grip -> turning(handle, at), Optional.of(choice(handle, indexOf(handle) + 1))));
  }

  private static List<Mark> disc(Handle handle, Vec2 at, int index) {
    List<Mark> marks =
        new ArrayList<>(
            Sketch.plate(Sketch.polygon(at, RADIUS, 24, 0), handle.info().color(), Sketch.WHITE));
    marks.add(
        new Mark(
            List.of(at, Sketch.around(at, RADIUS - 1, angleOf(handle, index))),
            Sketch.WHITE,
            2,
            1));
    return marks;
  }

  private static int perTurn(Handle handle) {
    return Math.min(MOST_PER_TURN, handle.choices().size());
  }

  private static double angleOf(Handle handle, int index) {
    return UP + 2 * Math.PI * index / perTurn(handle);
  }

  /** The pointer follows the mouse. */
  private static Drag turning(Handle handle, Vec2 at) {
    int start = indexOf(handle);
    return new Drag() {
      private final Winding winding =
          new Winding(Sketch.around(Vec2.ZERO, 1, angleOf(handle, start)));
      private int index = start;

      @Override
      public Value moveTo(Vec2 mouse) {
        if (mouse.distanceTo(at) >= RADIUS) {
          index = start + (int) Math.round(winding.moveTo(mouse.minus(at)) / 360 * perTurn(handle));
        }
        return choice(handle, index);
      }

      @Override
      public List<Mark> marks() {
        List<Mark> marks = disc(handle, at, index);
        for (Vec2 stop : Sketch.polygon(at, 3 * RADIUS, perTurn(handle), UP)) {
          marks.addAll(
              Sketch.plate(Sketch.polygon(stop, 3, 10, 0), handle.info().color(), Sketch.WHITE));
        }
        return marks;
      }
    };
  }

  /** Negative for a value that is not listed, so that the first comes next. */
  private static int indexOf(Handle handle) {
    return handle.choices().indexOf(handle.value());
  }

  private static Value choice(Handle handle, int index) {
    return handle.choices().get(Math.floorMod(index, handle.choices().size()));
  }
}
