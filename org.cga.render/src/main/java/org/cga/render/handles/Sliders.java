package org.cga.render.handles;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cga.render.handles.Figure.Knob;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.Value;

/** The handles that are dragged along a line. */
final class Sliders {
  /** Half the length of a move handle, in pixels. */
  private static final double ARM = 34;

  /** A value that is dragged to nothing loses its proportion to the length. */
  private static final double LEAST_GROWTH = 0.02;

  private Sliders() {}

  /** A dimension line. A diameter has a knob at each end, and grows to both sides. */
  static void linear(Sketch sketch) {
    Mount mount = sketch.mount();
    Picture picture = sketch.picture();
    Vec3 along = mount.anchor().along();
    Vec2 from = picture.pixel(mount.from());
    sketch.add(List.of(sketch.line(List.of(from, picture.pixel(mount.to())))));
    DoubleUnaryOperator grown = metres -> grown(sketch.handle().number(), mount.length(), metres);
    if (sketch.handle().info().skin() == HandleInfo.Skin.DIAMETER_ARROW) {
      addEnd(sketch, mount.to(), along, metres -> grown.applyAsDouble(2 * metres));
      addEnd(sketch, mount.from(), along.negated(), metres -> grown.applyAsDouble(2 * metres));
    } else {
      Vec2 across = picture.heading(mount.from(), along).normalized().turnedLeft().times(4);
      sketch.add(List.of(sketch.line(List.of(from.plus(across), from.minus(across)))));
      addEnd(sketch, mount.to(), along, grown);
    }
  }

  /** In proportion, so that a number of floors can measure a mass; from nothing, by the metre. */
  private static double grown(double value, double length, double metres) {
    return value > 0 && length > 0
        ? value * Math.max(LEAST_GROWTH, 1 + metres / length)
        : value + metres;
  }

  /** A line of a fixed size. Either end adds the metres that it is moved by. */
  static void move(Sketch sketch) {
    Vec3 middle = sketch.mount().to();
    Picture picture = sketch.picture();
    Vec3 along = sketch.mount().anchor().along();
    Vec3 arm =
        along.times(ARM * picture.metresPerPixel(middle) / picture.heading(middle, along).length());
    double value = sketch.handle().number();
    sketch.add(
        List.of(
            sketch.line(
                List.of(picture.pixel(middle.minus(arm)), picture.pixel(middle.plus(arm))))));
    addEnd(sketch, middle.plus(arm), along, metres -> value + metres);
    addEnd(sketch, middle.minus(arm), along.negated(), metres -> value - metres);
  }

  private static void addEnd(Sketch sketch, Vec3 end, Vec3 outwards, DoubleUnaryOperator valueOf) {
    Picture picture = sketch.picture();
    Vec2 at = picture.pixel(end);
    sketch.add(sketch.tip(at, picture.heading(end, outwards).normalized()));
    sketch.add(
        new Knob(
            at,
            grip ->
                mouse ->
                    Value.of(
                        valueOf.applyAsDouble(
                            picture.metresAlong(end, outwards, mouse.minus(grip)))),
            Optional.empty()));
  }
}
