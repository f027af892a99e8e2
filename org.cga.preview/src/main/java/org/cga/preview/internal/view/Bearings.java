package org.cga.preview.internal.view;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.render.view.Camera;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** The world's axes in the lower left corner of the preview, and a compass in the lower right. */
final class Bearings {
  private static final int FROM_CORNER = 42;
  private static final int AXIS_LENGTH = 24;
  private static final int COMPASS_RADIUS = 18;
  private static final int TO_LETTER = 9;
  private static final int DIAL_ALPHA = 170;

  /** Shorter than this share of its length, an axis points at the viewer and gets no letter. */
  private static final double END_ON = 0.15;

  private static final Color RED = new Color(225, 60, 50);
  private static final Color GREY = new Color(135, 140, 148);
  private static final Map<Axis, Color> AXIS_COLOURS =
      Map.of(Axis.X, RED, Axis.Y, new Color(50, 160, 60), Axis.Z, new Color(70, 125, 240));

  private Bearings() {}

  static void drawOn(Viewport viewport, Appearance appearance) {
    viewport
        .canvas()
        .addListener(
            SWT.Paint,
            event ->
                viewport
                    .shownView()
                    .ifPresent(
                        view ->
                            paint(
                                event.gc, view.camera(), viewport.canvas().getSize(), appearance)));
  }

  private static void paint(GC gc, Camera camera, Point size, Appearance appearance) {
    Color foreground = gc.getForeground();
    Color background = gc.getBackground();
    gc.setAntialias(SWT.ON);
    if (appearance.has(Appearance.Overlay.AXES)) {
      paintAxes(gc, camera, new Vec2(FROM_CORNER, size.y - FROM_CORNER));
    }
    if (appearance.has(Appearance.Overlay.NORTH)) {
      paintCompass(gc, camera, new Vec2(size.x - FROM_CORNER, size.y - FROM_CORNER));
    }
    gc.setLineWidth(1);
    gc.setForeground(foreground);
    gc.setBackground(background);
  }

  private static void paintAxes(GC gc, Camera camera, Vec2 centre) {
    gc.setLineWidth(2);
    Stream.of(Axis.values())
        .sorted(Comparator.comparingDouble(axis -> camera.axes().z().get(axis)))
        .forEach(
            axis -> {
              Vec3 seen = camera.axes().applyInverse(Vec3.ZERO.with(axis, 1));
              Vec2 along = new Vec2(seen.x(), -seen.y());
              Vec2 tip = centre.plus(along.times(AXIS_LENGTH));
              gc.setForeground(AXIS_COLOURS.get(axis));
              gc.drawPolyline(pixels(centre, tip));
              if (along.length() > END_ON) {
                letter(gc, axis.name().toLowerCase(Locale.ROOT), tip, along.normalized());
              }
            });
  }

  /** As on a map that is turned with the camera: up is the direction in which it looks. */
  private static void paintCompass(GC gc, Camera camera, Vec2 centre) {
    double turn = Math.toRadians(camera.azimuth());
    Vec2 north = new Vec2(Math.sin(turn), -Math.cos(turn));
    Vec2 needle = north.times(COMPASS_RADIUS - 3);
    Vec2 left = centre.plus(north.turnedLeft().times(5));
    Vec2 right = centre.minus(north.turnedLeft().times(5));
    int[] corner = pixels(centre.minus(new Vec2(COMPASS_RADIUS, COMPASS_RADIUS)));
    gc.setAlpha(DIAL_ALPHA);
    gc.fillOval(corner[0], corner[1], 2 * COMPASS_RADIUS, 2 * COMPASS_RADIUS);
    gc.setAlpha(255);
    gc.setBackground(GREY);
    gc.fillPolygon(pixels(left, centre.minus(needle), right));
    gc.setBackground(RED);
    gc.fillPolygon(pixels(left, centre.plus(needle), right));
    gc.setForeground(RED);
    letter(gc, "N", centre.plus(north.times(COMPASS_RADIUS)), north);
  }

  private static void letter(GC gc, String text, Vec2 tip, Vec2 direction) {
    Point extent = gc.stringExtent(text);
    int[] corner =
        pixels(tip.plus(direction.times(TO_LETTER)).minus(new Vec2(extent.x, extent.y).times(0.5)));
    gc.drawString(text, corner[0], corner[1], true);
  }

  /** The x and y of each point in turn, as a graphics context takes them. */
  static int[] pixels(Vec2... points) {
    return Stream.of(points)
        .flatMap(point -> Stream.of(point.x(), point.y()))
        .mapToInt(value -> (int) Math.round(value))
        .toArray();
  }
}
