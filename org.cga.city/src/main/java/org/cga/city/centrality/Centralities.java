package org.cga.city.centrality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/** How central each street of a network is. Immutable. Places are eastings and northings. */
public final class Centralities {
  /** The work grows with the square of their number. */
  private static final int MOST_STREETS = 20_000;

  /** Not by the processors, so that sums are the same on any machine. */
  private static final int BATCHES = 16;

  /** Scores have three decimals, so that streets which are alike get the same. */
  private static final double STEPS = 1000;

  private static final double FIRST_REACH = 25;

  private final List<Centrality> streets;
  private final BoxIndex<Centrality> index;

  private Centralities(List<Centrality> streets) {
    this.streets = List.copyOf(streets);
    index = new BoxIndex<>(streets, it -> Shapes2d.line(it.street().points()));
  }

  /**
   * Works on all processors.
   *
   * @param progress is told the share that is done, from several threads, and may throw to cancel
   * @throws IllegalArgumentException with a message for the user, if the streets are too many
   */
  public static Centralities of(List<CentreLine> lines, DoubleConsumer progress) {
    List<Street> streets = Street.allOf(lines);
    int count = streets.size();
    if (count > MOST_STREETS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "there are %,d streets between junctions, and at most %,d can be analysed",
              count,
              MOST_STREETS));
    }
    TurnGraph graph = new TurnGraph(streets);
    double[] lengths = streets.stream().mapToDouble(Street::length).toArray();
    List<Vec2> middles = streets.stream().map(Street::middle).toList();
    Trips.Reaches[] reaches = new Trips.Reaches[count];
    AtomicInteger done = new AtomicInteger();
    List<double[]> passages =
        IntStream.range(0, BATCHES)
            .parallel()
            .mapToObj(
                batch -> {
                  Trips trips = new Trips(graph, lengths, middles);
                  for (int start = batch; start < count; start += BATCHES) {
                    progress.accept((double) done.getAndIncrement() / count);
                    reaches[start] = trips.from(start);
                  }
                  return trips.through;
                })
            .toList();
    double[] through =
        IntStream.range(0, count)
            .mapToDouble(street -> passages.stream().mapToDouble(it -> it[street]).sum())
            .toArray();
    return scored(streets, List.of(reaches), through);
  }

  private static Centralities scored(
      List<Street> streets, List<Trips.Reaches> reaches, double[] through) {
    int count = streets.size();
    double allTrips = 0;
    for (int street = 0; street < count; street++) {
      double length = streets.get(street).length();
      allTrips += length * (reaches.get(street).global().length() - length);
    }
    // A fragment that the map's border has cut off would squeeze all others into the upper scores.
    double longest = reaches.stream().mapToDouble(it -> it.global().length()).max().orElse(0);
    IntPredicate isMain = street -> reaches.get(street).global().length() >= longest / 2;
    double[] global = scaled(count, isMain, street -> reaches.get(street).global().integration());
    double[] local = scaled(count, isMain, street -> reaches.get(street).local().integration());
    double[] between = scaled(count, isMain, street -> through[street]);
    List<Centrality> all = new ArrayList<>();
    for (int street = 0; street < count; street++) {
      all.add(
          new Centrality(
              streets.get(street),
              Map.of(
                  Measure.INTEGRATION, global[street],
                  Measure.LOCAL_INTEGRATION, local[street],
                  Measure.BETWEENNESS, between[street]),
              reaches.get(street).global().meanTurns(),
              through[street] == 0 ? 0 : through[street] / allTrips));
    }
    return new Centralities(all);
  }

  /** If those that set the range are alike, all get 0. */
  private static double[] scaled(int count, IntPredicate setsRange, IntToDoubleFunction valueOf) {
    double[] values = IntStream.range(0, count).mapToDouble(valueOf).toArray();
    DoubleSummaryStatistics range =
        IntStream.range(0, count).filter(setsRange).mapToDouble(valueOf).summaryStatistics();
    double spread = range.getMax() - range.getMin();
    boolean differ = spread * STEPS > range.getMax();
    return DoubleStream.of(values)
        .map(value -> differ ? Math.rint(STEPS * (value - range.getMin()) / spread) / STEPS : 0)
        .map(score -> Math.max(0, Math.min(1, score)))
        .toArray();
  }

  public List<Centrality> streets() {
    return streets;
  }

  /** The street that some places are nearest to, on average. There must be a street. */
  public Centrality nearestTo(List<Vec2> places) {
    Vec2 first = places.get(0);
    for (double reach = FIRST_REACH; ; reach *= 2) {
      Optional<Centrality> nearest =
          index.near(Shapes2d.point(first), reach).stream()
              .min(Comparator.comparingDouble(it -> meanDistance(it, places)));
      if (nearest.isPresent() && nearest.get().street().distanceTo(first) <= reach) {
        return nearest.get();
      }
    }
  }

  private static double meanDistance(Centrality street, List<Vec2> places) {
    return places.stream().mapToDouble(street.street()::distanceTo).average().orElseThrow();
  }

  /** The nearest street, and those that are at most so many metres farther from a place. */
  List<Centrality> around(Vec2 place, double slack) {
    double reach = nearestTo(List.of(place)).street().distanceTo(place) + slack;
    return index.near(Shapes2d.point(place), reach).stream()
        .filter(it -> it.street().distanceTo(place) <= reach)
        .toList();
  }
}
