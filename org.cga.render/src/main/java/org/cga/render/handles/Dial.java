package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.render.handles.Figure.Drag;
import org.cga.render.handles.Figure.Knob;
import org.cga.render.handles.Figure.Mark;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.Value;

/** An angular handle: a knob on a circle round the axis. It turns in the sense of {@code r}. */
final class Dial {
  private static final double RADIUS_PIXELS = 60;

  private final Sketch sketch;
  private final Circle circle;

  private Dial(Sketch sketch) {
    this.sketch = sketch;
    Mount mount = sketch.mount();
    Vec3 first = mount.box().direction(sketch.handle().info().axis().next());
    circle =
        Circle.round(
            sketch.picture(),
            mount.to(),
            first,
            mount.anchor().along().cross(first),
            RADIUS_PIXELS);
  }

  static void draw(Sketch sketch) {
    Dial dial = new Dial(sketch);
    double value = sketch.handle().number();
    sketch.add(dial.marksAt(value));
    sketch.add(new Knob(dial.circle.at(value), dial::grab, Optional.empty()));
  }

  private List<Mark> marksAt(double degrees) {
    int color = sketch.handle().info().color();
    boolean isRing = sketch.handle().info().skin() == HandleInfo.Skin.RING;
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark(circle.arc(360), color, isRing ? 3 : 1, isRing ? 1 : 0.5));
    marks.add(new Mark(List.of(circle.at(0), circle.centre(), circle.at(degrees)), color, 1, 1));
    marks.add(sketch.line(circle.arc(degrees % 360)));
    marks.addAll(sketch.tip(circle.at(degrees), circle.headingAt(degrees)));
    return marks;
  }

  /** The scope may turn with the value, so the drag draws the circle as it was. */
  private Drag grab(Vec2 grip) {
    return new Drag() {
      private final Winding winding = new Winding(circle.inPlane(grip));
      private double degrees = sketch.handle().number();

      @Override
      public Value moveTo(Vec2 mouse) {
        degrees = sketch.handle().number() + winding.moveTo(circle.inPlane(mouse));
        return Value.of(degrees);
      }

      @Override
      public List<Mark> marks() {
        return marksAt(degrees);
      }
    };
  }
}
