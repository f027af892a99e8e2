package org.cga.city.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/** The straight streets of a growing plan, and the local constraints that they set a new one. */
final class Fabric {
  /** A street that comes this near a junction or a street joins it, in block sizes. */
  private static final double SNAP = 0.42;

  /** No street is shorter, in block sizes. */
  private static final double SHORTEST = 0.45;

  /** No two streets meet at a sharper angle, in degrees. */
  private static final double SHARPEST = 55;

  private final double blockSize;
  private final double snap;
  private final List<Goal.StreetProposal> streets = new ArrayList<>();

  /** The directions in which streets leave each junction. */
  private final Map<Vec2, List<Vec2>> arms = new HashMap<>();

  Fabric(double blockSize) {
    this.blockSize = blockSize;
    snap = SNAP * blockSize;
  }

  boolean isJunction(Vec2 place) {
    return arms.containsKey(place);
  }

  boolean isOpenLand(Vec2 place) {
    return waysNear(place, blockSize).isEmpty();
  }

  /** The street as it can be built: cut at a crossing, or led to a near junction or street. */
  Optional<Edge> fitted(Edge wanted) {
    if (wanted.length() < SHORTEST * blockSize) {
      return Optional.empty();
    }
    Vec2 start = wanted.start();
    List<Edge> others =
        waysNear(start, wanted.length() + 2 * snap).stream()
            .filter(way -> !way.start().equals(start) && !way.end().equals(start))
            .toList();
    Vec2 end =
        firstCrossing(wanted, others)
            .or(
                () ->
                    nearest(others.stream().map(way -> way.nearestTo(wanted.end())), wanted.end()))
            .map(joint -> nearest(junctionsOf(others), joint).orElse(joint))
            .orElse(wanted.end());
    return Optional.of(new Edge(start, end)).filter(way -> fits(way, others));
  }

  private List<Edge> waysNear(Vec2 place, double distance) {
    return streets.stream()
        .map(Goal.StreetProposal::way)
        .filter(
            way ->
                way.middle().distanceTo(place) < distance + 2 * blockSize
                    && way.distanceTo(place) < distance)
        .toList();
  }

  private static Stream<Vec2> junctionsOf(List<Edge> ways) {
    return ways.stream().flatMap(way -> Stream.of(way.start(), way.end()));
  }

  private static Optional<Vec2> firstCrossing(Edge way, List<Edge> others) {
    return others.stream()
        .flatMap(other -> way.crossingWith(other).stream())
        .min(Comparator.comparingDouble(way.start()::distanceTo));
  }

  private Optional<Vec2> nearest(Stream<Vec2> places, Vec2 target) {
    return places
        .filter(place -> place.distanceTo(target) < snap)
        .min(Comparator.comparingDouble(target::distanceTo));
  }

  private boolean fits(Edge way, List<Edge> others) {
    List<Vec2> directionsAtEnd = new ArrayList<>(arms.getOrDefault(way.end(), List.of()));
    for (Edge other : others) {
      boolean isMet = other.distanceTo(way.end()) < Shapes2d.TOLERANCE;
      if (isMet && !isJunction(way.end())) {
        directionsAtEnd.addAll(List.of(other.direction(), other.direction().times(-1)));
      } else if (!isMet && way.crossingWith(other).isPresent()) {
        return false;
      }
    }
    return way.length() >= SHORTEST * blockSize
        && junctionsOf(others)
            .noneMatch(it -> !it.equals(way.end()) && way.distanceTo(it) < 0.7 * snap)
        && isClearOf(way.direction(), arms.getOrDefault(way.start(), List.of()))
        && isClearOf(way.direction().times(-1), directionsAtEnd);
  }

  private static boolean isClearOf(Vec2 direction, List<Vec2> others) {
    return others.stream().allMatch(other -> Math.abs(Shapes2d.turn(direction, other)) >= SHARPEST);
  }

  /** Adds a fitted street, and parts the one that it ends on. */
  void add(Goal.StreetProposal street) {
    Vec2 end = street.way().end();
    if (!isJunction(end)) {
      streets.stream()
          .filter(other -> other.way().distanceTo(end) < Shapes2d.TOLERANCE)
          .findFirst()
          .ifPresent(
              met -> {
                streets.remove(met);
                link(new Goal.StreetProposal(new Edge(met.way().start(), end), met.isMajor()));
                link(new Goal.StreetProposal(new Edge(end, met.way().end()), met.isMajor()));
              });
    }
    link(street);
  }

  /** Adds a street as it is. */
  void link(Goal.StreetProposal street) {
    streets.add(street);
    Edge way = street.way();
    arms.computeIfAbsent(way.start(), place -> new ArrayList<>()).add(way.direction());
    arms.computeIfAbsent(way.end(), place -> new ArrayList<>()).add(way.direction().times(-1));
  }

  List<Goal.StreetProposal> withoutDeadEnds(Predicate<Goal.StreetProposal> stays) {
    List<Goal.StreetProposal> kept = new ArrayList<>(streets);
    while (true) {
      Map<Vec2, Long> counts =
          junctionsOf(kept.stream().map(Goal.StreetProposal::way).toList())
              .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
      if (!kept.removeIf(
          street ->
              !stays.test(street)
                  && (counts.get(street.way().start()) == 1
                      || counts.get(street.way().end()) == 1))) {
        return kept;
      }
    }
  }
}
