package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Polygon;

/**
 * The roadway where streets meet. Lanes go on through a joint, a junction or a roundabout, and
 * whatever they leave of it is a crossing.
 */
final class Node {
  /** Less than this is left over from rounding, in square metres. */
  static final double LEAST_AREA = 0.02;

  /** The end of a street touches a node this near, in metres. */
  static final double TOUCH = 0.05;

  /** A main street that bends more does not pass through a junction, in degrees. */
  private static final double SHARPEST_PASSAGE = 35;

  private final Polygon ground;
  private final int valency;
  private final List<Patch> patches = new ArrayList<>();
  private boolean isRoundabout;

  /** Present at a junction. */
  private Optional<Arm> sideStreet = Optional.empty();

  private Node(Polygon ground, int valency) {
    this.ground = ground;
    this.valency = valency;
  }

  /** It takes those of the arms, landings and roundabouts that touch its ground. */
  static Node on(
      Polygon ground, List<Arm> near, List<Edge> landings, List<Roundabout> roundabouts) {
    List<Arm> arms = near.stream().filter(arm -> touches(ground, arm.centre())).toList();
    int landed = (int) landings.stream().filter(it -> touches(ground, it.middle())).count();
    Node node = new Node(ground, arms.size() + landed);
    List<Polygon> rest = landed == 0 ? node.layLanes(arms) : List.of(ground);
    for (Roundabout roundabout : roundabouts) {
      if (ground.isWithinDistance(roundabout.island(), TOUCH)) {
        rest = node.layRing(roundabout, rest);
      }
    }
    rest.stream()
        .filter(part -> part.getArea() >= LEAST_AREA)
        .forEach(part -> node.addPlain("Crossing", part));
    return node;
  }

  static boolean touches(Polygon ground, Vec2 place) {
    return ground.isWithinDistance(Shapes2d.point(place), TOUCH);
  }

  /** The index of the point that is nearest to a place. */
  static int nearest(List<Vec2> points, Vec2 place) {
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(index -> points.get(index).distanceTo(place)))
        .orElseThrow();
  }

  /** Gives the ground that is left. */
  private List<Polygon> layLanes(List<Arm> arms) {
    List<Arm> widestFirst =
        arms.stream().sorted(Comparator.comparingDouble(arm -> -arm.profile().width())).toList();
    Optional<Arm> side = widestFirst.stream().skip(2).findFirst();
    if (arms.size() != 2 && !isJunction(widestFirst)) {
      return List.of(ground);
    }
    Optional<Passage> passage =
        Passage.through(ground, widestFirst.get(0), widestFirst.get(1), side);
    if (passage.isEmpty()) {
      return List.of(ground);
    }
    sideStreet = side;
    add(side.isPresent() ? "Junction" : "Joint", passage.get().faces());
    return passage.get().mouths();
  }

  /** Whether one narrower street joins a main street that goes on. */
  private static boolean isJunction(List<Arm> widestFirst) {
    if (widestFirst.size() != 3) {
      return false;
    }
    Arm one = widestFirst.get(0);
    Arm other = widestFirst.get(1);
    return one.profile().width() == other.profile().width()
        && widestFirst.get(2).profile().width() < other.profile().width()
        && Math.abs(Shapes2d.turn(one.heading(), other.heading().times(-1))) <= SHARPEST_PASSAGE;
  }

  /** Gives the ground that is left. */
  private List<Polygon> layRing(Roundabout roundabout, List<Polygon> parts) {
    isRoundabout = true;
    List<Polygon> rest = new ArrayList<>();
    for (Polygon part : parts) {
      Optional<Passage> ring = roundabout.passageOn(part);
      ring.ifPresent(it -> add("Roundabout", it.faces()));
      rest.addAll(ring.map(Passage::mouths).orElse(List.of(part)));
    }
    addPlain("RoundaboutIsland", roundabout.island());
    return rest;
  }

  /** Its coordinates are metres from its longest edge, which comes first. */
  private void addPlain(String startRule, Polygon part) {
    List<List<Vec2>> rings = new ArrayList<>(Shapes2d.ringsOf(part));
    List<Edge> edges = Edge.around(rings.get(0));
    Edge longest = Edge.longestOf(edges);
    List<Vec2> outline = new ArrayList<>(rings.get(0));
    Collections.rotate(outline, -edges.indexOf(longest));
    rings.set(0, outline);
    add(startRule, List.of(Patch.face(rings, place -> Uvs.of(longest.measure(place)))));
  }

  private void add(String startRule, List<List<List<Patch.Point>>> faces) {
    patches.add(new Patch(startRule, faces, Map.of("valency", Value.of((double) valency))));
  }

  Polygon ground() {
    return ground;
  }

  /** How many streets end here. */
  int valency() {
    return valency;
  }

  List<Patch> patches() {
    return patches;
  }

  /** What a street meets here, in the words of its attributes. */
  String connectionOf(Arm arm) {
    if (isRoundabout) {
      return "ROUNDABOUT";
    }
    return sideStreet
        .map(side -> side.equals(arm) ? "JUNCTION_ENTRY" : "JUNCTION")
        .orElse(valency == 1 ? "DEAD_END" : valency == 2 ? "STREET" : "CROSSING");
  }
}
