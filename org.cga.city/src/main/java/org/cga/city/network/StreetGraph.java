package org.cga.city.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/** Parts centre lines where they meet or bend sharply, and changes nothing else about them. */
public final class StreetGraph {
  /** Where lines meet. At one place there may be several above each other, from tier 0 up. */
  public record Junction(Vec2 place, int tier) {}

  /** A part of one line, in its direction. */
  public record Link(Junction from, Junction to, CentreLine line) {}

  private final Map<Junction, List<Route.Step>> arms;
  private final Map<Edge, Junction> starts = new HashMap<>();
  private final Set<Edge> walked = new HashSet<>();

  private StreetGraph(List<CentreLine> lines) {
    arms = new Levelling(lines, 0).junctions();
    arms.forEach((junction, steps) -> steps.forEach(step -> starts.put(step.edge(), junction)));
  }

  /** Of two lines that lie on each other, the wider counts. */
  public static List<Link> linksOf(List<CentreLine> lines) {
    StreetGraph graph = new StreetGraph(lines);
    List<Link> links = new ArrayList<>();
    // What is left after the links between junctions are rings without any.
    for (Junction start :
        graph.arms.keySet().stream()
            .sorted(Comparator.comparing(graph::isPassedThrough))
            .toList()) {
      for (Route.Step step : graph.arms.get(start)) {
        if (step.isAsDrawn() && !graph.walked.contains(step.edge())) {
          links.add(graph.walk(start, step));
        }
      }
    }
    return links;
  }

  private boolean isPassedThrough(Junction junction) {
    List<Route.Step> steps = arms.get(junction);
    if (steps.size() != 2) {
      return false;
    }
    Route.Step one = steps.get(0);
    Route.Step other = steps.get(1);
    double turn = Shapes2d.turn(one.edge().reversed().direction(), other.edge().direction());
    return one.line().equals(other.line())
        && one.isAsDrawn() != other.isAsDrawn()
        && Math.abs(turn) <= StreetNetwork.SHARPEST_BEND;
  }

  private Link walk(Junction start, Route.Step first) {
    List<Vec2> points = new ArrayList<>(List.of(start.place()));
    Junction end = start;
    Route.Step step = first;
    while (walked.add(step.edge())) {
      end = starts.get(step.edge().reversed());
      points.add(end.place());
      if (isPassedThrough(end)) {
        step = arms.get(end).stream().filter(Route.Step::isAsDrawn).findFirst().orElseThrow();
      }
    }
    CentreLine line = first.line();
    Level level = new Level(line.level().layer(), points.stream().map(line::heightAt).toList());
    return new Link(start, end, new CentreLine(points, line.profile(), level));
  }
}
