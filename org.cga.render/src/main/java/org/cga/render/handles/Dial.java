package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
  private static final int SEGMENTS = 48;

  private final Sketch sketch;
  private final Vec2 centre;

  /** The radii at 0 and at 90 degrees, as they appear. */
  private final Vec2 zero;

  private final Vec2 quarter;

  private Dial(Sketch sketch) {
    this.sketch = sketch;
    Mount mount = sketch.mount();
    Vec3 first = mount.box().direction(sketch.handle().info().axis().next());
    centre = sketch.picture().pixel(mount.to());
    zero = sketch.picture().heading(mount.to(), first).times(RADIUS_PIXELS);
    quarter =
        sketch
            .picture()
            .heading(mount.to(), mount.anchor().along().cross(first))
            .times(RADIUS_PIXELS);
  }

  static void draw(Sketch sketch) {
    Dial dial = new Dial(sketch);
    double value = sketch.handle().number();
    sketch.add(dial.marksAt(value));
    sketch.add(new Knob(dial.at(value), dial::grab, Optional.empty()));
  }

  private Vec2 at(double degrees) {
    double angle = Math.toRadians(degrees);
    return centre.plus(zero.times(Math.cos(angle))).plus(quarter.times(Math.sin(angle)));
  }

  private List<Vec2> arc(double degrees) {
    return IntStream.rangeClosed(0, SEGMENTS)
        .mapToObj(step -> at(degrees * step / SEGMENTS))
        .toList();
  }

  private List<Mark> marksAt(double degrees) {
    int color = sketch.handle().info().color();
    boolean isRing = sketch.handle().info().skin() == HandleInfo.Skin.RING;
    List<Mark> marks = new ArrayList<>();
    marks.add(new Mark(arc(360), color, isRing ? 3 : 1, isRing ? 1 : 0.5));
    marks.add(new Mark(List.of(at(0), centre, at(degrees)), color, 1, 1));
    marks.add(sketch.line(arc(degrees % 360)));
    marks.addAll(sketch.tip(at(degrees), at(degrees + 90).minus(centre).normalized()));
    return marks;
  }

  /** A pixel in the plane of the circle, with the two radii as axes. */
  private Vec2 inPlane(Vec2 pixel) {
    Vec2 offset = pixel.minus(centre);
    return new Vec2(offset.cross(quarter), zero.cross(offset)).times(1 / zero.cross(quarter));
  }

  /** The scope may turn with the value, so the drag draws the circle as it was. */
  private Drag grab(Vec2 grip) {
    return new Drag() {
      private final Winding winding = new Winding(inPlane(grip));
      private double degrees = sketch.handle().number();

      @Override
      public Value moveTo(Vec2 mouse) {
        degrees = sketch.handle().number() + winding.moveTo(inPlane(mouse));
        return Value.of(degrees);
      }

      @Override
      public List<Mark> marks() {
        return marksAt(degrees);
      }
    };
  }
}
