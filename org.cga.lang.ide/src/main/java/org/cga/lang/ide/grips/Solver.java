package org.cga.lang.ide.grips;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Tolerances;

/**
 * Finds the value of a number at which a grip has travelled a given way. The travel need be neither
 * monotonic nor continuous, since repeats gain and lose rounds. Values are tried outwards from the
 * present one, so of several solutions a near one is found, and all are remembered for the next
 * call.
 */
final class Solver {
  /** The first tries, in multiples of the present value. A grip that moves at all does at one. */
  private static final double[] NUDGES = {0.125, -0.125, 0.5, -0.5, 2, -2};

  /** How many values to a unit, from the roundest on. */
  private static final double[] ROUNDINGS = {1, 2, 10, 20, 100, 1e3, 1e4, 1e5, 1e6};

  private static final double FARTHEST = 1024;
  private static final int TRIES_PER_DOUBLING = 96;
  private static final int MOST_TRIES = 600;

  /** A gap of less than this share of the present value holds a jump, and no solution. */
  private static final double FINEST = 1e-4;

  private final double start;
  private final double scale;
  private final DoubleUnaryOperator allowed;
  private final DoubleUnaryOperator travelAt;
  private final NavigableMap<Double, Double> travels = new TreeMap<>();
  private final PrimitiveIterator.OfDouble outwards;

  /** From half the start to twice that, where the rounds of a repeat may hide a solution. */
  private final PrimitiveIterator.OfDouble densely;

  /** The travel is 0 at the start, and nan where the grip is gone. */
  Solver(double start, DoubleUnaryOperator allowed, DoubleUnaryOperator travelAt) {
    this.start = start + 0.0;
    this.allowed = allowed;
    this.travelAt = travelAt;
    scale = start == 0 ? 1 : Math.abs(start);
    travels.put(this.start, 0.0);
    outwards =
        DoubleStream.iterate(
                NUDGES[0] * scale, way -> way <= FARTHEST * Math.max(1, scale), way -> 2 * way)
            .flatMap(way -> DoubleStream.of(start + way, start - way))
            .iterator();
    densely =
        IntStream.rangeClosed(1, TRIES_PER_DOUBLING)
            .mapToDouble(step -> Math.pow(2, (double) step / TRIES_PER_DOUBLING))
            .flatMap(factor -> DoubleStream.of(start * factor, start / factor))
            .iterator();
  }

  /** A near value at which the grip lies elsewhere; empty if the number does not move it. */
  OptionalDouble nudge() {
    return DoubleStream.of(NUDGES)
        .map(share -> allowed(start + share * scale))
        .filter(value -> Math.abs(travel(value)) > Tolerances.SAME_POINT)
        .findFirst();
  }

  /** Whether the least nudge moves the grip. */
  boolean respondsAtOnce() {
    return nudge().stream().anyMatch(value -> Math.abs(value - start) <= 2 * NUDGES[0] * scale);
  }

  /** The roundest value that comes within the tolerance, or else about as near as any does. */
  double solve(double wanted, double tolerance) {
    for (int tries = 0; tries < MOST_TRIES && leastMiss(wanted) > tolerance / 4; tries++) {
      // Halving every other time bounds the work where the line through two tries misleads.
      OptionalDouble between = between(wanted, tries % 2 == 1);
      OptionalDouble next = between.isPresent() ? between : unsurveyed(wanted);
      if (next.isEmpty()) {
        break;
      }
      travel(next.getAsDouble());
    }
    double least = leastMiss(wanted);
    double best =
        travels.keySet().stream()
            .filter(value -> miss(value, wanted) <= least + tolerance / 4)
            .min(Comparator.comparingDouble(value -> Math.abs(value - start)))
            .orElseThrow();
    double accepted =
        least <= tolerance ? Math.max(tolerance, miss(best, wanted)) : least + tolerance;
    return Math.abs(wanted) <= accepted ? start : rounded(best, wanted, accepted);
  }

  private double rounded(double exact, double wanted, double accepted) {
    for (double perUnit : ROUNDINGS) {
      Optional<Double> round =
          Stream.of(Math.floor(exact * perUnit), Math.ceil(exact * perUnit))
              .map(steps -> allowed(steps / perUnit))
              .filter(value -> miss(value, wanted) <= accepted)
              .min(Comparator.comparingDouble(value -> miss(value, wanted)));
      if (round.isPresent()) {
        return round.get();
      }
    }
    return exact;
  }

  /**
   * A new value between two neighbouring tries that lie on both sides of the goal, or between the
   * best so far and one without a grip.
   */
  private OptionalDouble between(double wanted, boolean halves) {
    double least = leastMiss(wanted);
    List<Double> found = new ArrayList<>();
    for (double low : travels.headMap(travels.lastKey()).keySet()) {
      double high = travels.higherKey(low);
      double below = travels.get(low) - wanted;
      double above = travels.get(high) - wanted;
      boolean isBrink =
          Double.isNaN(below * above) && (Math.abs(below) == least || Math.abs(above) == least);
      if ((below * above < 0 || isBrink) && high - low > FINEST * scale) {
        DoubleStream.of(halves || isBrink ? 0.5 : below / (below - above), 0.5)
            .map(share -> allowed(low + share * (high - low)))
            .filter(value -> value > low && value < high)
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return found.stream()
        .sorted(Comparator.comparingDouble(value -> Math.abs(value - start)))
        .mapToDouble(Double::doubleValue)
        .findFirst();
  }

  /** The next value of the survey, unless what is known shows that it can find nothing. */
  private OptionalDouble unsurveyed(double wanted) {
    List<Double> known = travels.values().stream().filter(Double::isFinite).toList();
    double[] steps =
        IntStream.range(1, known.size())
            .mapToDouble(it -> known.get(it) - known.get(it - 1))
            .toArray();
    boolean turnsBack =
        DoubleStream.of(steps).anyMatch(step -> step > Tolerances.SAME_POINT)
            && DoubleStream.of(steps).anyMatch(step -> step < -Tolerances.SAME_POINT);
    boolean isPassed = Collections.min(known) < wanted && wanted < Collections.max(known);
    if (outwards.hasNext() && (turnsBack || !isPassed)) {
      return OptionalDouble.of(allowed(outwards.nextDouble()));
    }
    return turnsBack && densely.hasNext()
        ? OptionalDouble.of(allowed(densely.nextDouble()))
        : OptionalDouble.empty();
  }

  private double leastMiss(double wanted) {
    return travels.values().stream()
        .filter(Double::isFinite)
        .mapToDouble(travel -> Math.abs(travel - wanted))
        .min()
        .orElseThrow();
  }

  private double miss(double value, double wanted) {
    return Math.abs(travel(value) - wanted);
  }

  /** Adding 0 turns -0 into 0, which a map would tell apart. */
  private double allowed(double value) {
    return allowed.applyAsDouble(value) + 0.0;
  }

  private double travel(double value) {
    return travels.computeIfAbsent(value, travelAt::applyAsDouble);
  }
}
