package org.cga.city.internal.street;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** The surface of one street: a quadrilateral for each edge of its centre line, mitred at bends. */
final class Ribbon {
  /** A cut stays this far from the mitre of a bend, in metres. */
  private static final double CLEARANCE = 0.1;

  /**
   * A line across the street.
   *
   * @param station how far along the centre line it lies
   * @param toLeft the way from the centre to the left, for each metre of width
   */
  record Section(double station, Vec2 centre, Vec2 toLeft) {
    Vec2 at(double leftOfCentre) {
      return centre.plus(toLeft.times(leftOfCentre));
    }
  }

  private final CentreLine street;
  private final int hash;
  private final CrossSection profile;
  private final List<Edge> edges;
  private final List<Section> sections = new ArrayList<>();

  Ribbon(CentreLine street) {
    this.street = street;
    hash = street.hashCode();
    profile = street.profile();
    edges = street.edges();
    double station = 0;
    for (int point = 0; point <= edges.size(); point++) {
      Vec2 before = edges.get(Math.max(0, point - 1)).direction().turnedLeft();
      Vec2 after = edges.get(Math.min(edges.size() - 1, point)).direction().turnedLeft();
      Vec2 mitre = before.plus(after).times(1 / (1 + before.dot(after)));
      sections.add(new Section(station, street.points().get(point), mitre));
      station += point < edges.size() ? edges.get(point).length() : 0;
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Ribbon ribbon && hash == ribbon.hash && street.equals(ribbon.street);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  CrossSection profile() {
    return profile;
  }

  List<Edge> edges() {
    return edges;
  }

  /** Its first and its last edge, each leading away from its end. */
  List<Edge> ends() {
    return List.of(edges.get(0), edges.get(edges.size() - 1).reversed());
  }

  double length() {
    return stationOf(edges.size());
  }

  double stationOf(int point) {
    return sections.get(point).station;
  }

  Polygon surfaceOf(int edge) {
    return outline(sections.subList(edge, edge + 2), profile.halfWidth());
  }

  Polygon surface() {
    return outline(sections, profile.halfWidth());
  }

  /** The span, shortened so that a square cut at either end stays clear of all bends. */
  LineRange clearOfBends(LineRange span) {
    double from = span.from();
    double to = span.to();
    for (int point = 1; point < edges.size(); point++) {
      Section bend = sections.get(point);
      double reach =
          Math.abs(bend.toLeft.dot(edges.get(point).direction())) * profile.halfWidth() + CLEARANCE;
      from = Math.abs(from - bend.station) < reach ? bend.station + reach : from;
      to = Math.abs(to - bend.station) < reach ? bend.station - reach : to;
    }
    return new LineRange(from, to);
  }

  /** Square cuts at the ends of a span, and the bends between. */
  List<Section> sectionsOf(LineRange span) {
    List<Section> within = new ArrayList<>(List.of(cutAt(span.from())));
    sections.stream()
        .filter(it -> it.station > span.from() && it.station < span.to())
        .forEach(within::add);
    within.add(cutAt(span.to()));
    return within;
  }

  private Section cutAt(double station) {
    int index = 0;
    while (index + 1 < edges.size() && stationOf(index + 1) < station) {
      index++;
    }
    Edge edge = edges.get(index);
    return new Section(station, edge.at(station - stationOf(index)), edge.direction().turnedLeft());
  }

  static Polygon outline(List<Section> sections, double halfWidth) {
    Deque<Vec2> ring = new ArrayDeque<>();
    for (Section section : sections) {
      ring.addLast(section.at(-halfWidth));
      ring.addFirst(section.at(halfWidth));
    }
    return Shapes2d.polygon(List.of(List.copyOf(ring)));
  }
}
