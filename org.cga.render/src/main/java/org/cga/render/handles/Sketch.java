package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.render.handles.Figure.Knob;
import org.cga.render.handles.Figure.Mark;
import org.cga.render.scene.Boxes;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo;

/** Collects the marks and knobs of one figure. It starts with the extension lines. */
final class Sketch {
  static final int WHITE = 0xffffff;

  private static final int GREY = 0x808890;
  private static final int FADE_PIXELS = 10;
  private static final int FADE_STEPS = 4;

  private final Handle handle;
  private final Mount mount;
  private final Picture picture;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Knob> knobs = new ArrayList<>();

  Sketch(Handle handle, Mount mount, Picture picture) {
    this.handle = handle;
    this.mount = mount;
    this.picture = picture;
    Stream.of(mount.from(), mount.to()).distinct().forEach(this::extend);
  }

  private void extend(Vec3 end) {
    Vec2 outer = picture.pixel(end);
    Vec2 inner = picture.pixel(end.minus(mount.shift()));
    double pixels = outer.distanceTo(inner);
    if (!(pixels >= 1)) {
      return;
    }
    switch (handle.info().extensionLines()) {
      case SCOPE -> marks.add(thin(outer, inner, 1));
      case SILHOUETTE -> marks.add(thin(outer, inner.towards(outer, mount.covered()), 1));
      case FADE -> {
        double step = Math.min(FADE_PIXELS / pixels, 1.0 / FADE_STEPS);
        for (int done = 0; done < FADE_STEPS; done++) {
          marks.add(
              thin(
                  outer.towards(inner, done * step),
                  outer.towards(inner, (done + 1) * step),
                  1 - (double) done / FADE_STEPS));
        }
      }
      case OFF -> {}
    }
  }

  private static Mark thin(Vec2 from, Vec2 to, double opacity) {
    return new Mark(List.of(from, to), GREY, 1, opacity);
  }

  Handle handle() {
    return handle;
  }

  Mount mount() {
    return mount;
  }

  Picture picture() {
    return picture;
  }

  void add(List<Mark> more) {
    marks.addAll(more);
  }

  void add(Knob knob) {
    knobs.add(knob);
  }

  /** A line in the handle's colour. */
  Mark line(List<Vec2> points) {
    return new Mark(points, handle.info().color(), 2, 1);
  }

  /** An area with a rim, which sets it off against any model and sky. */
  static List<Mark> plate(List<Vec2> outline, int fill, int rim) {
    List<Vec2> closed = Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList();
    return List.of(new Mark(outline, fill, 0, 1), new Mark(closed, rim, 1, 1));
  }

  /** The end of a line in the handle's skin, facing along a unit vector. */
  List<Mark> tip(Vec2 at, Vec2 facing) {
    int color = handle.info().color();
    double turn = Math.atan2(facing.y(), facing.x());
    return switch (handle.info().skin()) {
      case DOUBLE_ARROW -> doubleArrow(at, facing, color);
      case DIAMETER_ARROW -> plate(arrow(at.minus(facing.times(4)), facing), color, WHITE);
      case SPHERE, RING -> plate(polygon(at, 7, 20, 0), color, WHITE);
      case HEMISPHERE -> plate(polygon(at, 8, 20, turn - Math.PI / 2).subList(0, 11), color, WHITE);
    };
  }

  static List<Mark> doubleArrow(Vec2 at, Vec2 facing, int color) {
    return Stream.of(facing, facing.times(-1))
        .flatMap(way -> plate(arrow(at.plus(way.times(2.5)), way), color, WHITE).stream())
        .toList();
  }

  private static List<Vec2> arrow(Vec2 base, Vec2 way) {
    Vec2 side = way.turnedLeft().times(6);
    return List.of(base.plus(side), base.plus(way.times(8)), base.minus(side));
  }

  /** A regular one, clockwise in the picture from an angle in radians. */
  static List<Vec2> polygon(Vec2 centre, double radius, int corners, double start) {
    return IntStream.range(0, corners)
        .mapToObj(corner -> around(centre, radius, start + 2 * Math.PI * corner / corners))
        .toList();
  }

  static Vec2 around(Vec2 centre, double radius, double angle) {
    return centre.plus(new Vec2(Math.cos(angle), Math.sin(angle)).times(radius));
  }

  Figure figure() {
    List<Mark> scope = new ArrayList<>();
    for (Vec3 corner : Boxes.corners(new Bounds(Vec3.ZERO, Vec3.ONE))) {
      for (Axis axis : Axis.values()) {
        List<Vec2> edge =
            Stream.of(corner, corner.with(axis, 1))
                .map(mount.box()::at)
                .map(picture::pixel)
                .toList();
        if (edge.get(0).distanceTo(edge.get(1)) > 0) {
          scope.add(new Mark(edge, handle.info().color(), 1, 0.7));
        }
      }
    }
    boolean measures = handle.info().type() == HandleInfo.Type.LINEAR;
    return new Figure(
        handle,
        List.copyOf(marks),
        List.copyOf(knobs),
        scope,
        measures ? OptionalDouble.of(mount.length()) : OptionalDouble.empty());
  }
}
