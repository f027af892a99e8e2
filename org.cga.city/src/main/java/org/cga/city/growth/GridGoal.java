package org.cga.city.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/** Streets along two sets of parallel lines, of which every third is a major one. */
final class GridGoal implements Goal {
  /** Blocks are this much longer, and narrower, than the block size. */
  private static final double OBLONG = 1.2;

  /** How much the distances between the lines vary. */
  private static final double VARIATION = 0.15;

  /** The chance that a minor street is not asked for from one of its ends. */
  private static final double OMISSION = 0.2;

  private static final int MAJOR_EVERY = 3;

  private final SplittableRandom random;
  private final List<Double> eastings;
  private final List<Double> northings;

  GridGoal(double extent, double blockSize, SplittableRandom random) {
    this.random = random;
    eastings = lines(extent, blockSize * OBLONG);
    northings = lines(extent, blockSize / OBLONG);
  }

  private List<Double> lines(double extent, double spacing) {
    double[] places = new double[1 + Math.max(1, (int) Math.round(extent / spacing))];
    for (int line = 1; line < places.length; line++) {
      places[line] = places[line - 1] + 1 + random.nextDouble(-VARIATION, VARIATION);
    }
    return Arrays.stream(places)
        .mapToObj(place -> (place / places[places.length - 1] - 0.5) * extent)
        .toList();
  }

  @Override
  public List<Vec2> starts() {
    return eastings.stream()
        .flatMap(east -> northings.stream().map(north -> new Vec2(east, north)))
        .sorted(Comparator.comparingDouble(Vec2::length))
        .toList();
  }

  @Override
  public List<StreetProposal> from(Vec2 start) {
    int column = eastings.indexOf(start.x());
    int row = northings.indexOf(start.y());
    List<StreetProposal> proposals = new ArrayList<>();
    for (int step : new int[] {1, -1}) {
      if (row >= 0 && column >= 0 && isAskedFor(column + step, eastings, row, northings)) {
        proposals.add(
            new StreetProposal(
                new Edge(start, new Vec2(eastings.get(column + step), start.y())),
                isMajor(row, northings)));
      }
      if (row >= 0 && column >= 0 && isAskedFor(row + step, northings, column, eastings)) {
        proposals.add(
            new StreetProposal(
                new Edge(start, new Vec2(start.x(), northings.get(row + step))),
                isMajor(column, eastings)));
      }
    }
    return proposals;
  }

  /** Whether a street along one of some lines goes on to the next of the lines that cross it. */
  private boolean isAskedFor(int next, List<Double> crossing, int line, List<Double> lines) {
    boolean isBorder = line == 0 || line == lines.size() - 1;
    return next >= 0
        && next < crossing.size()
        && (isBorder || isMajor(line, lines) || random.nextDouble() >= OMISSION);
  }

  private static boolean isMajor(int line, List<Double> lines) {
    return (line - lines.size() / 2) % MAJOR_EVERY == 0;
  }

  @Override
  public List<StreetProposal> after(StreetProposal built) {
    return from(built.way().end());
  }

  @Override
  public boolean covers(Vec2 place) {
    return place.x() >= eastings.get(0)
        && place.x() <= -eastings.get(0)
        && place.y() >= northings.get(0)
        && place.y() <= -northings.get(0);
  }

  @Override
  public List<Vec2> courseOf(Edge way) {
    return List.of(way.start(), way.end());
  }
}
