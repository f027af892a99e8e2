package org.cga.city.centrality;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;

/**
 * Follows the trips between all streets along the ways that turn least. Streets count by their
 * lengths. JGraphT's own scores would count each heading as a start and an end, so Brandes's sums
 * are made here. One thread at a time may use it.
 */
final class Trips {
  private static final double RIGHT_ANGLE = 90;

  /** Local integration counts the streets whose middles are so near, in metres. */
  private static final double NEIGHBOURHOOD = 400;

  /**
   * The streets that are reached from one, with itself.
   *
   * @param turns right angles to each, times its length
   */
  record Reach(double length, double turns) {
    double meanTurns() {
      return turns / length;
    }

    double integration() {
      return length / (1 + meanTurns());
    }
  }

  record Reaches(Reach global, Reach local) {}

  private final TurnGraph graph;
  private final double[] lengths;
  private final List<Vec2> middles;

  /** For each street, the trips so far that pass through it. */
  final double[] through;

  Trips(TurnGraph graph, double[] lengths, List<Vec2> middles) {
    this.graph = graph;
    this.lengths = lengths;
    this.middles = middles;
    through = new double[lengths.length];
  }

  /** Adds the trips that start in a street. */
  Reaches from(int start) {
    double[] costs = graph.costsFrom(start);
    addPassages(start, costs);
    double[] sums = new double[4];
    for (int street = 0; street < lengths.length; street++) {
      double turns = Math.min(costs[2 * street], costs[2 * street + 1]) / RIGHT_ANGLE;
      if (Double.isFinite(turns)) {
        double local = middles.get(start).distanceTo(middles.get(street)) <= NEIGHBOURHOOD ? 1 : 0;
        sums[0] += lengths[street];
        sums[1] += lengths[street] * turns;
        sums[2] += local * lengths[street];
        sums[3] += local * lengths[street] * turns;
      }
    }
    return new Reaches(new Reach(sums[0], sums[1]), new Reach(sums[2], sums[3]));
  }

  /** A trip with several best ways is shared evenly among them. */
  private void addPassages(int start, double[] costs) {
    int[] nearestFirst =
        IntStream.range(0, costs.length)
            .filter(heading -> Double.isFinite(costs[heading]))
            .mapToLong(heading -> (long) (2 * costs[heading]) << Integer.SIZE | heading)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
    double[] ways = new double[costs.length];
    ways[2 * start] = 1;
    ways[2 * start + 1] = 1;
    for (int heading : nearestFirst) {
      for (TurnGraph.Step step : graph.stepsFrom(heading)) {
        ways[step.to()] += costs[heading] + step.cost() == costs[step.to()] ? ways[heading] : 0;
      }
    }
    // For each way to a heading, the length of the streets that it ends in or leads on to.
    double[] served = new double[costs.length];
    for (int rank = nearestFirst.length - 1; rank >= 0; rank--) {
      int heading = nearestFirst[rank];
      double beyond = 0;
      for (TurnGraph.Step step : graph.stepsFrom(heading)) {
        beyond += costs[heading] + step.cost() == costs[step.to()] ? served[step.to()] : 0;
      }
      through[heading / 2] += heading / 2 == start ? 0 : lengths[start] * ways[heading] * beyond;
      int opposite = heading ^ 1;
      double bestWays = ways[heading] + (costs[opposite] == costs[heading] ? ways[opposite] : 0);
      served[heading] =
          beyond + (costs[heading] <= costs[opposite] ? lengths[heading / 2] / bestWays : 0);
    }
  }
}
