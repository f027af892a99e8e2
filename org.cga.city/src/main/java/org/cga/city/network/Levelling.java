package org.cga.city.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/**
 * Finds where lines touch on the map but lie at different levels. Layers tell streets apart where
 * each passes on, since the end of a bridge joins whatever it touches.
 */
final class Levelling {
  /** Places that are nearer are the same, in metres. */
  static final double NEAR = 0.5;

  /** The height of each layer over the one below, in metres. */
  private static final double LAYER_HEIGHT = 5.5;

  /** Streets count as crossing at an angle with at least this sine. */
  private static final double LEAST_SINE = 0.25;

  /** An edge that leads away from a place, and how high its line is there. */
  private record Arm(Route.Step step, double height) {
    int layer() {
      return step.line().level().layer();
    }

    Edge edge() {
      return step.edge();
    }
  }

  /** The arms that meet each other at a place, so high over the lowest there. */
  private record Tier(List<Arm> arms, double height, double reach) {}

  private final List<CentreLine> lines;
  private final double sidewalkWidth;

  /** By each edge, in either direction, the tier that it starts from. */
  private final Map<Edge, Tier> tiers = new LinkedHashMap<>();

  private final Map<StreetGraph.Junction, List<Route.Step>> junctions = new LinkedHashMap<>();
  private final Map<Vec2, Integer> tierCounts = new HashMap<>();
  private final Set<Edge> walked = new HashSet<>();

  Levelling(List<CentreLine> lines, double sidewalkWidth) {
    this.lines = lines;
    this.sidewalkWidth = sidewalkWidth;
    Map<Vec2, Map<Edge, Arm>> places = new LinkedHashMap<>();
    for (StreetNetwork.Piece piece : StreetNetwork.noded(lines)) {
      CentreLine line = piece.line();
      for (Edge way : List.of(piece.edge(), piece.edge().reversed())) {
        Arm arm =
            new Arm(
                new Route.Step(way, line, way.equals(piece.edge())), line.heightAt(way.start()));
        places
            .computeIfAbsent(way.start(), place -> new LinkedHashMap<>())
            .merge(way, arm, (one, other) -> widthOf(other) > widthOf(one) ? other : one);
      }
    }
    places.forEach((place, arms) -> stack(place, List.copyOf(arms.values())));
  }

  private static double widthOf(Arm arm) {
    return arm.step.line().profile().width();
  }

  /** From its centre line to the back of its sidewalk. */
  private double reachOf(Arm arm) {
    return widthOf(arm) / 2 + arm.step.line().profile().sidewalk().orElse(sidewalkWidth);
  }

  private void stack(Vec2 place, List<Arm> arms) {
    List<List<Arm>> byHeight = separated(arms, Arm::height, Level.LEAST_CLEARANCE, 1);
    boolean hasHeights = byHeight.size() > 1;
    List<List<Arm>> groups = hasHeights ? byHeight : separated(arms, Arm::layer, 1, 2);
    Arm lowest = groups.get(0).get(0);
    for (int rank = 0; rank < groups.size(); rank++) {
      List<Arm> group = groups.get(rank);
      Arm top = group.get(group.size() - 1);
      double rise =
          hasHeights
              ? top.height - lowest.height
              : LAYER_HEIGHT * (top.layer() - Math.min(0, lowest.layer()));
      Tier tier = new Tier(group, rank == 0 ? 0 : rise, reachOver(groups.subList(0, rank), top));
      group.forEach(arm -> tiers.put(arm.edge(), tier));
      junctions.put(new StreetGraph.Junction(place, rank), group.stream().map(Arm::step).toList());
    }
    tierCounts.put(place, groups.size());
  }

  /**
   * Groups from the lowest up, with a gap between each two. An arm alone on top only leads down to
   * the others, and so do fewer than {@code leastBelow} lead up.
   */
  private static List<List<Arm>> separated(
      List<Arm> arms, ToDoubleFunction<Arm> level, double gap, int leastBelow) {
    List<Arm> sorted = arms.stream().sorted(Comparator.comparingDouble(level)).toList();
    List<List<Arm>> groups = new ArrayList<>();
    int first = 0;
    for (int next = 1; next + 1 < sorted.size(); next++) {
      double step =
          level.applyAsDouble(sorted.get(next)) - level.applyAsDouble(sorted.get(next - 1));
      if (step >= gap && next - first >= leastBelow) {
        groups.add(sorted.subList(first, next));
        first = next;
      }
    }
    groups.add(sorted.subList(first, sorted.size()));
    return groups;
  }

  /** How far an arm runs until all its width has left the streets below, and their sidewalks. */
  private double reachOver(List<List<Arm>> below, Arm top) {
    double reach = 0;
    for (Arm arm : below.stream().flatMap(List::stream).toList()) {
      Vec2 way = arm.edge().direction();
      double sine = Math.max(LEAST_SINE, Math.abs(way.cross(top.edge().direction())));
      double skew = Math.abs(way.dot(top.edge().direction())) * reachOf(top);
      reach = Math.max(reach, (reachOf(arm) + skew) / sine);
    }
    return reach;
  }

  /** Wherever a line has a point, the edges that lead away on each tier. */
  Map<StreetGraph.Junction, List<Route.Step>> junctions() {
    return junctions;
  }

  StreetLevels levels() {
    List<CentreLine> ground = new ArrayList<>();
    List<Overpass> overpasses = new ArrayList<>();
    // What is left after the routes between junctions are rings, which start on the ground.
    List<Tier> starts =
        tiers.values().stream()
            .sorted(Comparator.comparing(this::isPassedThrough).thenComparing(Tier::height))
            .toList();
    for (Tier start : starts) {
      for (Arm arm : start.arms) {
        if (!walked.contains(arm.edge())) {
          StreetLevels route = walk(arm);
          ground.addAll(route.ground());
          overpasses.addAll(route.overpasses());
        }
      }
    }
    return new StreetLevels(overpasses.isEmpty() ? lines : ground, overpasses);
  }

  /** A route also ends where it passes under another, since it must be down there. */
  private boolean isPassedThrough(Tier tier) {
    return tier.arms.size() == 2
        && (tier.height > 0 || tierCounts.get(tier.arms.get(0).edge().start()) == 1);
  }

  private StreetLevels walk(Arm first) {
    List<Route.Step> steps = new ArrayList<>();
    List<Tier> passed = new ArrayList<>(List.of(tiers.get(first.edge())));
    Arm arm = first;
    while (walked.add(arm.edge())) {
      Edge back = arm.edge().reversed();
      Tier next = tiers.get(back);
      walked.add(back);
      steps.add(arm.step);
      passed.add(next);
      if (isPassedThrough(next)) {
        arm = next.arms.get(next.arms.get(0).edge().equals(back) ? 1 : 0);
      }
    }
    Route route = new Route(steps);
    List<Route.Hurdle> hurdles = new ArrayList<>();
    for (int point = 0; point < passed.size(); point++) {
      Tier tier = passed.get(point);
      if (tier.height > 0) {
        hurdles.add(new Route.Hurdle(route.stationOf(point), tier.height, tier.reach));
      }
    }
    return route.over(hurdles, endAt(passed.get(0)), endAt(passed.get(passed.size() - 1)));
  }

  private Route.End endAt(Tier tier) {
    double widest = tier.arms.stream().mapToDouble(Levelling::widthOf).max().orElseThrow();
    return new Route.End(widest / 2 + 2 * sidewalkWidth + 2, tier.arms.size() == 1);
  }
}
