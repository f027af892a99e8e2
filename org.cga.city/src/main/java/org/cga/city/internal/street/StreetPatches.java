package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** The shapes of streets, with the coordinates that street rules split by, and of their nodes. */
final class StreetPatches {
  private final List<Carriageway> carriageways;
  private final SidewalkWidths widths;
  private final List<Edge> landings;
  private final List<Node> nodes;
  private final BoxIndex<Node> nodesByPlace;

  /** Whatever of the paved ground no carriageway covers is a node. */
  StreetPatches(
      List<Carriageway> carriageways,
      Geometry paved,
      List<Roundabout> roundabouts,
      SidewalkWidths widths,
      List<Edge> landings,
      Memo memo) {
    this.carriageways = carriageways;
    this.widths = widths;
    this.landings = landings;
    // A little too wide, so that no hair is left along a kerb to tie two nodes together.
    List<Polygon> covered =
        carriageways.stream()
            .map(
                it ->
                    Ribbon.outline(
                        it.sections(), it.profile().halfWidth() + 2 * Roadway.KERB_TOLERANCE))
            .flatMap(outline -> Shapes2d.mended(Shapes2d.ringsOf(outline)).stream())
            .toList();
    BoxIndex<Arm> arms =
        new BoxIndex<>(
            carriageways.stream()
                .flatMap(street -> Stream.of(Arm.atStartOf(street), Arm.atEndOf(street)))
                .toList(),
            arm -> Shapes2d.point(arm.centre()));
    nodes =
        Shapes2d.difference(paved, Shapes2d.sparseUnion(covered)).stream()
            .filter(ground -> ground.getArea() >= Node.LEAST_AREA)
            .map(ground -> Outlines.simplified(ground, Shapes2d.TOLERANCE))
            .map(ground -> nodeOn(ground, arms.near(ground, Node.TOUCH), roundabouts, memo))
            .toList();
    nodesByPlace = new BoxIndex<>(nodes, Node::ground);
  }

  private Node nodeOn(Polygon ground, List<Arm> arms, List<Roundabout> roundabouts, Memo memo) {
    return memo.resultOf(
        Node.class,
        List.of(ground, arms, landings, roundabouts),
        () -> Node.on(ground, arms, landings, roundabouts));
  }

  List<Carriageway> carriageways() {
    return carriageways;
  }

  List<Patch> patches() {
    return Stream.concat(
            carriageways.stream().map(this::street),
            nodes.stream().flatMap(node -> node.patches().stream()))
        .toList();
  }

  private Optional<Node> nodeAt(Vec2 place) {
    return nodesByPlace.near(Shapes2d.point(place), Node.TOUCH).stream()
        .filter(node -> Node.touches(node.ground(), place))
        .findFirst();
  }

  /** The number of streets that end at the node beside a place; 1 if there is none. */
  int valencyAt(Vec2 place) {
    return nodeAt(place).map(Node::valency).orElse(1);
  }

  private Value connectionAt(Arm arm) {
    boolean goesOn = landings.stream().anyMatch(it -> it.distanceTo(arm.centre()) < Node.TOUCH);
    return Value.of(
        goesOn
            ? "STREET"
            : nodeAt(arm.centre()).map(node -> node.connectionOf(arm)).orElse("DEAD_END"));
  }

  static Map<String, Value> sidewalkWidths(double sidewalkWidth) {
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
    attributes.put("connectionStart", connectionAt(Arm.atStartOf(street)));
    attributes.put("connectionEnd", connectionAt(Arm.atEndOf(street)));
    if (!profile.name().isEmpty()) {
      attributes.put("streetName", Value.of(profile.name()));
    }
    attributes.putAll(sidewalkWidths(widths.of(profile)));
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
}
