package org.cga.city.centrality;

import java.util.Map;

/**
 * How central a street is.
 *
 * @param scores from 0 for the network's least to 1 for its greatest
 * @param meanTurns right angles on the way to a street that can be reached, on average
 * @param shareOfTrips of those between any two streets, the share that passes through it
 */
public record Centrality(
    Street street, Map<Measure, Double> scores, double meanTurns, double shareOfTrips) {
  public double score(Measure measure) {
    return scores.get(measure);
  }
}
