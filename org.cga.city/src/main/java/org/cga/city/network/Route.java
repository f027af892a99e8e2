package org.cga.city.network;

import java.util.ArrayList;
import java.util.List;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.runtime.geometry.Vec2;

/** The way from one junction to the next, whatever its widths, and how it gets over others. */
final class Route {
  /** A ramp's run for each metre of rise, where there is room for that. */
  private static final double RUN = 8;

  /** An edge of the way, and the line that it is from. */
  record Step(Edge edge, CentreLine line, boolean isAsDrawn) {}

  /**
   * A place that must be passed high up.
   *
   * @param reach how far before and after it the full height is needed
   */
  record Hurdle(double station, double height, double reach) {}

  /**
   * How much of the route stays on the ground at one of its ends, to make room for a junction.
   *
   * @param isFree whether nothing joins there, so that it may also end in the air
   */
  record End(double onGround, boolean isFree) {}

  private final List<Step> steps;
  private final double[] stations;

  Route(List<Step> steps) {
    this.steps = steps;
    stations = new double[steps.size() + 1];
    for (int step = 0; step < steps.size(); step++) {
      stations[step + 1] = stations[step] + steps.get(step).edge.length();
    }
  }

  double stationOf(int point) {
    return stations[point];
  }

  private double length() {
    return stations[steps.size()];
  }

  /** Splits it at the feet of its ramps. The hurdles are in order. */
  StreetLevels over(List<Hurdle> hurdles, End start, End end) {
    List<CentreLine> ground = new ArrayList<>();
    List<Overpass> overpasses = new ArrayList<>();
    double from = 0;
    for (List<Hurdle> group : spannedTogether(hurdles)) {
      List<Vec2> grade = new ArrayList<>(List.of(footOf(group.get(0), -1, 0, start)));
      Vec2 foot = footOf(group.get(group.size() - 1), 1, length(), end);
      LineRange span = new LineRange(grade.get(0).x(), foot.x());
      for (Hurdle hurdle : group) {
        double before = (grade.get(grade.size() - 1).x() + hurdle.station) / 2;
        grade.add(new Vec2(Math.max(before, hurdle.station - hurdle.reach), hurdle.height));
        double after = (hurdle.station + nextStation(group, hurdle, span.to())) / 2;
        grade.add(new Vec2(Math.min(after, hurdle.station + hurdle.reach), hurdle.height));
      }
      grade.add(foot);
      ground.addAll(linesIn(new LineRange(from, span.from())));
      overpasses.add(overpassOn(span, grade, start, end));
      from = span.to();
    }
    ground.addAll(linesIn(new LineRange(from, length())));
    return new StreetLevels(ground, overpasses);
  }

  private static double nextStation(List<Hurdle> group, Hurdle hurdle, double otherwise) {
    int next = group.indexOf(hurdle) + 1;
    return next < group.size() ? group.get(next).station : otherwise;
  }

  /** It comes down between two hurdles only if there is room, and no bridge all the way. */
  private List<List<Hurdle>> spannedTogether(List<Hurdle> hurdles) {
    List<List<Hurdle>> groups = new ArrayList<>();
    for (int index = 0; index < hurdles.size(); index++) {
      Hurdle hurdle = hurdles.get(index);
      if (index == 0 || comesDown(hurdles.get(index - 1), hurdle)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(hurdle);
    }
    return groups;
  }

  private boolean comesDown(Hurdle one, Hurdle next) {
    return next.station - one.station > 2 * (approachOf(one) + approachOf(next))
        && linesIn(new LineRange(one.station, next.station)).stream()
            .anyMatch(line -> line.level().layer() <= 0);
  }

  private static double approachOf(Hurdle hurdle) {
    return hurdle.reach + RUN * hurdle.height;
  }

  /** The station and height at which a ramp ends, on its way in a direction to a limit. */
  private Vec2 footOf(Hurdle hurdle, int direction, double limit, End end) {
    double room = Math.abs(limit - hurdle.station);
    if (room < Levelling.NEAR || (end.isFree && room < approachOf(hurdle) + end.onGround)) {
      double fall = Math.max(0, room - hurdle.reach) / RUN;
      return new Vec2(limit, Math.max(0, hurdle.height - fall));
    }
    double run = Math.min(approachOf(hurdle), room - Math.min(end.onGround, room / 3));
    return new Vec2(hurdle.station + direction * run, 0);
  }

  private Overpass overpassOn(LineRange span, List<Vec2> grade, End start, End end) {
    List<Step> within = stepsIn(span);
    Step first = within.get(0);
    Step last = within.get(within.size() - 1);
    List<Vec2> course = new ArrayList<>(List.of(first.edge.start()));
    within.forEach(step -> course.add(step.edge.end()));
    List<Edge> landings = new ArrayList<>();
    if (span.from() > 0 || !start.isFree) {
      landings.add(across(first.edge, first.line.profile()));
    }
    if (span.to() < length() || !end.isFree) {
      landings.add(across(last.edge.reversed(), last.line.profile()));
    }
    Vec2 shift = new Vec2(span.from(), 0);
    return new Overpass(
        linesIn(span), course, grade.stream().map(it -> it.minus(shift)).toList(), landings);
  }

  private static Edge across(Edge edge, CrossSection profile) {
    Vec2 half = edge.direction().turnedLeft().times(profile.halfWidth());
    return new Edge(edge.start().minus(half), edge.start().plus(half));
  }

  /** A line for each step, in the direction in which it was drawn. */
  private List<CentreLine> linesIn(LineRange span) {
    List<CentreLine> lines = new ArrayList<>();
    for (Step step : stepsIn(span)) {
      Edge edge = step.isAsDrawn ? step.edge : step.edge.reversed();
      lines.add(
          new CentreLine(
              List.of(edge.start(), edge.end()),
              step.line.profile(),
              new Level(step.line.level().layer(), List.of())));
    }
    return lines;
  }

  private List<Step> stepsIn(LineRange span) {
    List<Step> within = new ArrayList<>();
    for (int index = 0; index < steps.size(); index++) {
      Step step = steps.get(index);
      double from = span.clamp(stations[index]);
      double to = span.clamp(stations[index + 1]);
      if (from < to) {
        Edge edge = step.edge;
        Edge part =
            new Edge(
                from > stations[index] ? edge.at(from - stations[index]) : edge.start(),
                to < stations[index + 1] ? edge.at(to - stations[index]) : edge.end());
        within.add(new Step(part, step.line, step.isAsDrawn));
      }
    }
    return within;
  }
}
