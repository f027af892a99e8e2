package org.cga.city.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.city.network.Level;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;

/**
 * How a street gets from one node to the other: straight, by way of points, or in an arc.
 *
 * @param curve how far the middle of its arc lies to the left of the straight way, in metres
 * @param heights those that a map gave its ends and the points between, in order; or none
 */
public record Course(List<Vec2> via, double curve, List<Double> heights) {
  public static final Course STRAIGHT = new Course(List.of(), 0, List.of());

  private static final double DEGREES_PER_EDGE = 6;

  /** Throws an {@link IllegalArgumentException} for the user. */
  public Course {
    via = via.stream().map(Places::checked).toList();
    if (curve != 0 && !via.isEmpty()) {
      throw new IllegalArgumentException("a street cannot have both 'curve' and 'via'");
    }
    if (!heights.isEmpty() && heights.size() != via.size() + 2) {
      throw new IllegalArgumentException("a street needs a height for each end and each 'via'");
    }
    heights = new Level(0, heights).heights();
  }

  /** Its points, with both ends. */
  List<Vec2> between(Vec2 from, Vec2 to) {
    List<Vec2> points = new ArrayList<>(List.of(from));
    points.addAll(via);
    if (curve != 0 && from.distanceTo(to) >= Places.LEAST_LENGTH) {
      double sweep = sweep(from, to);
      int steps = 2 * (int) Math.ceil(Math.abs(sweep) / DEGREES_PER_EDGE / 2);
      for (int step = 1; step < steps; step++) {
        double part = sweep * step / steps;
        Vec2 chord = to.minus(from).times(Angles.sine(part / 2) / Angles.sine(sweep / 2));
        points.add(from.plus(Shapes2d.turned(chord, (sweep - part) / 2)));
      }
    }
    points.add(to);
    return points;
  }

  /** By how many degrees its arc turns to the right. */
  private double sweep(Vec2 from, Vec2 to) {
    return 4 * Angles.atan2(curve, from.distanceTo(to) / 2);
  }

  /** A height for each of so many points of {@link #between}, or none. */
  List<Double> heightsOf(int points) {
    return heights.isEmpty() || heights.size() == points
        ? heights
        : IntStream.range(0, points)
            .mapToObj(it -> heights.get(0) + (heights.get(1) - heights.get(0)) * it / (points - 1))
            .toList();
  }

  /** The arc that passes through a place. */
  Course through(Vec2 from, Vec2 place, Vec2 to) {
    return curved(curveOf(from, to, -2 * Shapes2d.turn(place.minus(from), to.minus(place))));
  }

  Course curved(double newCurve) {
    return new Course(
        List.of(),
        newCurve,
        heights.isEmpty() ? heights : List.of(heights.get(0), heights.get(heights.size() - 1)));
  }

  private static double curveOf(Vec2 from, Vec2 to, double sweep) {
    return Places.rounded(
        from.distanceTo(to) / 2 * Angles.sine(sweep / 4) / Angles.cosine(sweep / 4));
  }

  /** When the ends shift, each point follows the nearer more. */
  Course following(Vec2 from, Vec2 to, Vec2 fromShift, Vec2 toShift) {
    Polyline line = new Polyline(between(from, to));
    return new Course(
        IntStream.range(0, via.size())
            .mapToObj(it -> via.get(it).plus(fromShift.towards(toShift, line.shareOf(it + 1))))
            .map(Places::rounded)
            .toList(),
        curve,
        heights);
  }

  /** The parts before and after a node that lies on it, or all but. */
  List<Course> splitAt(Vec2 from, Vec2 node, Vec2 to) {
    Polyline line = new Polyline(between(from, to));
    double share = line.shareAt(node);
    List<Double> all = heightsOf(line.points().size());
    List<Course> parts = new ArrayList<>();
    for (boolean isFirst : List.of(true, false)) {
      List<Integer> kept =
          IntStream.rangeClosed(1, via.size())
              .filter(it -> (line.shareOf(it) < share) == isFirst)
              .filter(it -> line.points().get(it).distanceTo(node) > Places.JOIN)
              .boxed()
              .toList();
      List<Double> own = new ArrayList<>();
      if (!all.isEmpty()) {
        double there = Places.rounded(line.valueAt(share, all));
        own.add(isFirst ? all.get(0) : there);
        kept.forEach(it -> own.add(all.get(it)));
        own.add(isFirst ? there : all.get(all.size() - 1));
      }
      double sweep = sweep(from, to) * (isFirst ? share : 1 - share);
      parts.add(
          new Course(
              kept.stream().map(line.points()::get).toList(),
              curveOf(isFirst ? from : to, node, sweep),
              own));
    }
    return parts;
  }
}
