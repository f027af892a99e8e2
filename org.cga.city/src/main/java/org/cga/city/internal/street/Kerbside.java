package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;

/** Tells a sidewalk what it lies beside, by the attributes that street rules ask for. */
public final class Kerbside {
  /** A kerb lies this near the side of its street, in metres. */
  private static final double TOUCH = 0.05;

  /** A straight piece of a street's side, with the sidewalk on its left, as kerbs have it. */
  private record Side(Edge edge, Carriageway street, String hand) {}

  private record Flank(Carriageway street, String hand) {}

  private final StreetPatches streets;
  private final SidewalkWidths widths;
  private final BoxIndex<Side> sides;
  private final List<Edge> landings;

  Kerbside(StreetPatches streets, SidewalkWidths widths, List<Edge> landings) {
    this.widths = widths;
    this.streets = streets;
    this.landings = landings;
    List<Side> all = new ArrayList<>();
    for (Carriageway street : streets.carriageways()) {
      double half = street.profile().halfWidth();
      for (int index = 1; index < street.sections().size(); index++) {
        Ribbon.Section from = street.sections().get(index - 1);
        Ribbon.Section to = street.sections().get(index);
        all.add(new Side(new Edge(from.at(half), to.at(half)), street, "Left"));
        all.add(new Side(new Edge(to.at(-half), from.at(-half)), street, "Right"));
      }
    }
    sides = new BoxIndex<>(all, side -> side.edge.line());
  }

  List<Edge> landings() {
    return landings;
  }

  SidewalkWidths widths() {
    return widths;
  }

  /** Whether the street goes on at this place, on an overpass or down from one. */
  boolean isAtLanding(Vec2 place) {
    return landings.stream().anyMatch(landing -> landing.distanceTo(place) < TOUCH);
  }

  /** Those of the street that the kerbs follow farthest, or else of their crossing. */
  Map<String, Value> attributesAlong(List<Edge> kerbs, double width) {
    Map<Flank, Double> lengths = new LinkedHashMap<>();
    for (Edge kerb : kerbs) {
      for (Side side : sides.near(kerb.line(), TOUCH)) {
        LineRange along = new LineRange(0, kerb.length());
        double from = along.clamp(kerb.measure(side.edge.start()).x());
        double to = along.clamp(kerb.measure(side.edge.end()).x());
        if (to - from > TOUCH && side.edge.distanceTo(kerb.at((from + to) / 2)) < TOUCH) {
          lengths.merge(new Flank(side.street, side.hand), to - from, Double::sum);
        }
      }
    }
    Map<String, Value> attributes = new LinkedHashMap<>();
    if (lengths.isEmpty()) {
      // A corner has no side of its own, and street rules treat both alike there.
      attributes.put("sidewalkSide", Value.of("Right"));
      attributes.put("valency", Value.of((double) streets.valencyAt(kerbs.get(0).middle())));
      attributes.putAll(StreetPatches.sidewalkWidths(width));
    } else {
      Flank flank = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue()).getKey();
      attributes.put("sidewalkSide", Value.of(flank.hand));
      attributes.putAll(streets.attributesOf(flank.street));
    }
    return attributes;
  }
}
