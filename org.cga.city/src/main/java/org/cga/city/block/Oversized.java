package org.cga.city.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/**
 * Divides the lots that a method leaves over the greatest area, such as deep ones and those that
 * took up a remnant. Pieces may lose the street. They are narrower than the least width only where
 * no cut avoids that, as on land that tapers.
 */
final class Oversized {
  /** Cuts are tried square to this many of a lot's longest edges, and along them. */
  private static final int EDGES = 4;

  /** Where cuts are tried, as shares of the area. */
  private static final List<Double> SHARES = List.of(0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78);

  private final Division division;
  private final LotSettings settings;

  Oversized(Division division) {
    this.division = division;
    settings = division.settings();
  }

  /** A lot stays too large only if every cut leaves a piece under the least area. */
  List<Polygon> divide(Polygon lot) {
    if (!settings.isTooLarge(lot.getArea())) {
      return List.of(lot);
    }
    Predicate<Polygon> hasArea = piece -> piece.getArea() >= settings.minArea();
    Predicate<Polygon> fits = piece -> settings.canBeFilled(piece.getArea());
    return Stream.of(fits.and(division::isLargeEnough), fits, hasArea)
        .flatMap(isGood -> shortestCut(lot, isGood).stream())
        .findFirst()
        .map(pieces -> pieces.stream().flatMap(piece -> divide(piece).stream()).toList())
        .orElse(List.of(lot));
  }

  /** Of the most even cuts that give good pieces, the one with the shortest new border. */
  private Optional<List<Polygon>> shortestCut(Polygon lot, Predicate<Polygon> isGood) {
    List<Double> shares = new ArrayList<>(settings.evenShares(lot.getArea()));
    shares.addAll(SHARES);
    List<Breadth> extents = directionsOf(lot).stream().map(way -> Breadth.of(lot, way)).toList();
    for (double share : shares.stream().distinct().toList()) {
      Optional<List<Polygon>> best =
          extents.stream()
              .map(extent -> withoutScraps(extent.cutByArea(lot, share), isGood))
              .filter(pieces -> pieces.size() > 1 && pieces.stream().allMatch(isGood))
              .min(
                  Comparator.comparingDouble(
                      pieces -> pieces.stream().mapToDouble(Polygon::getLength).sum()));
      if (best.isPresent()) {
        return best;
      }
    }
    return Optional.empty();
  }

  /** A line through a bent lot may also clip an arm, which then stays where it was. */
  private List<Polygon> withoutScraps(List<Polygon> pieces, Predicate<Polygon> isGood) {
    return pieces.size() > 2 ? new Remnants(settings, isGood.negate()).mergedInto(pieces) : pieces;
  }

  private static List<Vec2> directionsOf(Polygon lot) {
    return Edge.around(Shapes2d.ringsOf(lot).get(0)).stream()
        .sorted(Comparator.comparingDouble(edge -> -edge.length()))
        .limit(EDGES)
        .map(Edge::direction)
        .flatMap(along -> Stream.of(along, along.turnedLeft()))
        .toList();
  }
}
