package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The shapes of streets, with the coordinates that street rules split by, and of crossings. */
final class StreetPatches {
  /** Less than this is left over from rounding, in square metres. */
  private static final double LEAST_CROSSING = 0.02;

  /** The end of a street touches a crossing this near, in metres. */
  private static final double TOUCH = 0.05;

  private final List<Carriageway> carriageways;
  private final List<Polygon> junctions;
  private final BoxIndex<Polygon> crossings;
  private final double sidewalkWidth;
  private final List<Edge> landings;

  /** How many streets end at each crossing. */
  private final Map<Polygon, Integer> valencies = new HashMap<>();

  /** Whatever of the paved ground no carriageway covers is a crossing. */
  StreetPatches(
      List<Carriageway> carriageways, Geometry paved, double sidewalkWidth, List<Edge> landings) {
    this.carriageways = carriageways;
    this.sidewalkWidth = sidewalkWidth;
    this.landings = landings;
    // A little too wide, so that no hair is left along a kerb to tie two crossings together.
    List<Polygon> covered =
        carriageways.stream()
            .map(
                it ->
                    Ribbon.outline(
                        it.sections(), it.profile().halfWidth() + 2 * Roadway.KERB_TOLERANCE))
            .flatMap(outline -> Shapes2d.mended(Shapes2d.ringsOf(outline)).stream())
            .toList();
    junctions = Shapes2d.difference(paved, Shapes2d.union(covered));
    junctions.removeIf(crossing -> crossing.getArea() < LEAST_CROSSING);
    crossings = new BoxIndex<>(junctions, Function.identity());
    Stream.concat(
            carriageways.stream()
                .flatMap(street -> Stream.of(street.first().centre(), street.last().centre())),
            landings.stream().map(Edge::middle))
        .flatMap(end -> crossingAt(end).stream())
        .forEach(crossing -> valencies.merge(crossing, 1, Integer::sum));
  }

  List<Carriageway> carriageways() {
    return carriageways;
  }

  List<Patch> patches() {
    return Stream.concat(
            carriageways.stream().map(this::street), junctions.stream().map(this::crossing))
        .toList();
  }

  private Optional<Polygon> crossingAt(Vec2 place) {
    Geometry point = Shapes2d.point(place);
    return crossings.near(point, TOUCH).stream()
        .filter(it -> it.isWithinDistance(point, TOUCH))
        .findFirst();
  }

  /** The number of streets that end at the crossing beside a place; 1 if there is none. */
  int valencyAt(Vec2 place) {
    return crossingAt(place).map(valencies::get).orElse(1);
  }

  private Value connectionAt(Ribbon.Section end) {
    boolean goesOn = landings.stream().anyMatch(it -> it.distanceTo(end.centre()) < TOUCH);
    int valency = goesOn ? 2 : valencyAt(end.centre());
    return Value.of(valency == 1 ? "DEAD_END" : valency == 2 ? "STREET" : "CROSSING");
  }

  Map<String, Value> sidewalkWidths() {
    Map<String, Value> widths = new LinkedHashMap<>();
    widths.put("sidewalkWidthLeft", Value.of(sidewalkWidth));
    widths.put("sidewalkWidthRight", Value.of(sidewalkWidth));
    return widths;
  }

  private Patch street(Carriageway street) {
    List<List<List<Patch.Point>>> faces = new ArrayList<>();
    for (int index = 1; index < street.sections().size(); index++) {
      Ribbon.Section from = street.sections().get(index - 1);
      Ribbon.Section to = street.sections().get(index);
      faces.add(
          List.of(
              List.of(
                  kerb(street, from, 0),
                  kerb(street, to, 0),
                  kerb(street, to, 1),
                  kerb(street, from, 1))));
    }
    return new Patch("Street", faces, attributesOf(street));
  }

  Map<String, Value> attributesOf(Carriageway street) {
    CrossSection profile = street.profile();
    Map<String, Value> attributes = new LinkedHashMap<>();
    attributes.put("streetWidth", Value.of(profile.width()));
    attributes.put("laneWidth", Value.of(profile.width() / profile.lanes()));
    attributes.put("connectionStart", connectionAt(street.first()));
    attributes.put("connectionEnd", connectionAt(street.last()));
    if (!profile.name().isEmpty()) {
      attributes.put("streetName", Value.of(profile.name()));
    }
    attributes.putAll(sidewalkWidths());
    return attributes;
  }

  /** The corner on the right kerb for 0, and on the left one for 1. */
  private static Patch.Point kerb(Carriageway street, Ribbon.Section section, double across) {
    double width = street.profile().width();
    double fromStart = section.station() - street.first().station();
    double fromEnd = street.last().station() - section.station();
    Uvs uvs =
        Uvs.of(new Vec2(fromStart / (fromStart + fromEnd), across * street.profile().lanes()))
            .with(1, new Vec2(fromStart, across * width))
            .with(2, new Vec2(fromEnd, (1 - across) * width));
    return new Patch.Point(section.at((across - 0.5) * width), uvs);
  }

  private Patch crossing(Polygon crossing) {
    List<List<Vec2>> rings = new ArrayList<>(Shapes2d.ringsOf(crossing));
    List<Edge> edges = Edge.around(rings.get(0));
    Edge longest = Collections.max(edges, Comparator.comparingDouble(Edge::length));
    List<Vec2> outline = new ArrayList<>(rings.get(0));
    Collections.rotate(outline, -edges.indexOf(longest));
    rings.set(0, outline);
    return new Patch(
        "Crossing",
        List.of(Patch.face(rings, place -> Uvs.of(longest.measure(place)))),
        Map.of("valency", Value.of((double) valencies.getOrDefault(crossing, 0))));
  }
}
