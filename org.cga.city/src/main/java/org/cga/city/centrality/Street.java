package org.cga.city.centrality;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.city.network.CentreLine;
import org.cga.city.network.StreetGraph;
import org.cga.city.network.StreetGraph.Junction;
import org.cga.city.network.StreetGraph.Link;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/**
 * The way from one junction or dead end to the next, however many lines it was drawn in.
 *
 * @param points eastings and northings
 * @param parts the lines that it is made of, each as it was drawn
 */
public record Street(Junction from, Junction to, List<Vec2> points, List<CentreLine> parts) {
  /** Those of lines that are drawn in any way. A bridge does not meet what it crosses. */
  static List<Street> allOf(List<CentreLine> lines) {
    Map<Junction, List<Link>> arms = new LinkedHashMap<>();
    for (Link link : StreetGraph.linksOf(lines)) {
      arms.computeIfAbsent(link.from(), any -> new ArrayList<>()).add(link);
      arms.computeIfAbsent(link.to(), any -> new ArrayList<>()).add(link);
    }
    List<Street> streets = new ArrayList<>();
    Set<Link> walked = new HashSet<>();
    // What is left after the streets between junctions are rings without any.
    for (Junction start :
        arms.keySet().stream()
            .sorted(Comparator.comparing(it -> arms.get(it).size() == 2))
            .toList()) {
      for (Link link : arms.get(start)) {
        if (!walked.contains(link)) {
          streets.add(walk(start, link, arms, walked));
        }
      }
    }
    return streets;
  }

  private static Street walk(
      Junction start, Link first, Map<Junction, List<Link>> arms, Set<Link> walked) {
    List<Vec2> points = new ArrayList<>(List.of(start.place()));
    List<CentreLine> parts = new ArrayList<>();
    Junction end = start;
    Link link = first;
    while (walked.add(link)) {
      List<Vec2> course = new ArrayList<>(link.line().points());
      boolean isAsDrawn = link.from().equals(end);
      if (!isAsDrawn) {
        Collections.reverse(course);
      }
      points.addAll(course.subList(1, course.size()));
      parts.add(link.line());
      end = isAsDrawn ? link.to() : link.from();
      List<Link> next = arms.get(end);
      if (next.size() == 2) {
        link = next.get(next.get(0).equals(link) ? 1 : 0);
      }
    }
    return new Street(start, end, List.copyOf(points), List.copyOf(parts));
  }

  public List<Edge> edges() {
    return Edge.around(points).subList(0, points.size() - 1);
  }

  public double length() {
    return edges().stream().mapToDouble(Edge::length).sum();
  }

  /** The point halfway along it. */
  public Vec2 middle() {
    double rest = length() / 2;
    for (Edge edge : edges()) {
      if (rest <= edge.length()) {
        return edge.at(rest);
      }
      rest -= edge.length();
    }
    throw new IllegalStateException("a street without length");
  }

  /** That of its longest part which has one; else empty. */
  public String name() {
    return parts.stream()
        .filter(part -> !part.profile().name().isEmpty())
        .max(Comparator.comparingDouble(part -> Shapes2d.line(part.points()).getLength()))
        .map(part -> part.profile().name())
        .orElse("");
  }

  /** How far it turns in all, in degrees. */
  double bend() {
    List<Edge> edges = edges();
    double bend = 0;
    for (int edge = 1; edge < edges.size(); edge++) {
      bend += Math.abs(Shapes2d.turn(edges.get(edge - 1).direction(), edges.get(edge).direction()));
    }
    return bend;
  }

  double distanceTo(Vec2 place) {
    return edges().stream().mapToDouble(edge -> edge.distanceTo(place)).min().orElseThrow();
  }
}
