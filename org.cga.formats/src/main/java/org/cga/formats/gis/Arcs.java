package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cga.runtime.geometry.Vec3;

/** Turns circular arcs into straight pieces. */
final class Arcs {
  /** The most that a piece turns, as in GDAL. A circle then lacks under 0.1% of its area. */
  private static final double STEP = Math.toRadians(4);

  /** The sine of an angle below which three points are in line. */
  private static final double STRAIGHT = 1e-9;

  private Arcs() {}

  /** Each arc is a start, any point on the way, and an end, where the next starts. */
  static List<Vec3> linearised(List<Vec3> controls) {
    if (controls.size() % 2 == 0 && !controls.isEmpty()) {
      throw new IllegalArgumentException("an arc lacks a point");
    }
    List<Vec3> line = new ArrayList<>(controls.subList(0, Math.min(1, controls.size())));
    for (int end = 2; end < controls.size(); end += 2) {
      line.addAll(between(controls.get(end - 2), controls.get(end - 1), controls.get(end)));
      line.add(controls.get(end));
    }
    return line;
  }

  /** The same points in either direction, so that neighbours which share an arc still meet. */
  private static List<Vec3> between(Vec3 start, Vec3 via, Vec3 end) {
    if (start.x() > end.x() || (start.x() == end.x() && start.y() > end.y())) {
      List<Vec3> back = new ArrayList<>(between(end, via, start));
      Collections.reverse(back);
      return back;
    }
    Vec3 a = via.minus(start);
    Vec3 b = end.minus(start);
    double aSquared = a.x() * a.x() + a.y() * a.y();
    double bSquared = b.x() * b.x() + b.y() * b.y();
    double cross = a.x() * b.y() - a.y() * b.x();
    boolean isCircle = bSquared == 0;
    if (!isCircle && !(Math.abs(cross) > STRAIGHT * Math.sqrt(aSquared * bSquared))) {
      return List.of(via);
    }
    double x = isCircle ? a.x() / 2 : (b.y() * aSquared - a.y() * bSquared) / (2 * cross);
    double y = isCircle ? a.y() / 2 : (a.x() * bSquared - b.x() * aSquared) / (2 * cross);
    double from = Math.atan2(-y, -x);
    double direction = cross < 0 ? -1 : 1;
    double turn = direction * (Math.atan2(b.y() - y, b.x() - x) - from);
    double sweep = turn > 0 ? turn : turn + 2 * Math.PI;
    int steps = Math.max(2, (int) Math.ceil(sweep / STEP - STRAIGHT));
    double radius = Math.hypot(x, y);
    List<Vec3> points = new ArrayList<>();
    for (int step = 1; step < steps; step++) {
      double share = (double) step / steps;
      double angle = from + direction * sweep * share;
      points.add(
          start.plus(
              new Vec3(x + radius * Math.cos(angle), y + radius * Math.sin(angle), b.z() * share)));
    }
    return points;
  }
}
