package org.cga.city.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.algorithm.MinimumAreaRectangle;
import org.locationtech.jts.geom.Polygon;

/**
 * Cuts land in two, and the halves again, until the lots are small enough. Cuts run square to the
 * longest street edge or along it, and keep both halves on a street where they can.
 */
final class Halving {
  /** How far from the middle a cut may stray at full irregularity, as a share of the length. */
  private static final double STRAY = 0.25;

  /** Where else a cut is tried, as shares of the length. */
  private static final List<Double> OTHER_PLACES = List.of(0.5, 0.42, 0.58, 0.33, 0.67);

  /** To keep lots on a street, the recursive method lets them get this much deeper than wide. */
  private static final double SLENDEREST = 3.5;

  private final Division division;
  private final boolean allowsInnerLots;

  Halving(Division division, boolean allowsInnerLots) {
    this.division = division;
    this.allowsInnerLots = allowsInnerLots;
  }

  List<Polygon> divide(Polygon land) {
    Optional<List<Polygon>> pieces =
        division.settings().isTooLarge(land.getArea()) ? piecesOf(land) : Optional.empty();
    return pieces
        .map(halves -> halves.stream().flatMap(half -> divide(half).stream()).toList())
        .orElse(List.of(land));
  }

  private Optional<List<Polygon>> piecesOf(Polygon land) {
    Vec2 axis = axisOf(land);
    List<Breadth> extents =
        new ArrayList<>(List.of(Breadth.of(land, axis), Breadth.of(land, axis.turnedLeft())));
    extents.sort(Comparator.comparingDouble(extent -> -extent.span().length()));
    List<Double> shares = new ArrayList<>(OTHER_PLACES);
    shares.add(0, 0.5 + STRAY * division.jitter());
    boolean getsSlender =
        2 * extents.get(0).span().length() > SLENDEREST * extents.get(1).span().length();
    Predicate<Polygon> fits =
        piece -> division.settings().canBeFilled(piece.getArea()) && division.isLargeEnough(piece);
    Predicate<Polygon> onStreet = fits.and(division::hasAccess);
    Optional<List<Polygon>> found = Optional.empty();
    if (division.hasAccess(land)) {
      found =
          firstCut(
              land,
              allowsInnerLots && getsSlender ? extents.subList(0, 1) : extents,
              shares,
              onStreet);
    }
    if (found.isEmpty() && allowsInnerLots) {
      found = firstCut(land, extents, shares, fits);
    }
    // A ragged outline leaves scraps wherever it is cut. They join their neighbours later.
    Predicate<Polygon> good = allowsInnerLots ? fits : onStreet;
    return found.or(
        () ->
            extents.stream()
                .map(extent -> extent.cut(land, 0.5))
                .filter(pieces -> pieces.stream().filter(good).count() >= 2)
                .findFirst());
  }

  private static Optional<List<Polygon>> firstCut(
      Polygon land, List<Breadth> extents, List<Double> shares, Predicate<Polygon> isGood) {
    for (Breadth extent : extents) {
      for (double share : shares) {
        List<Polygon> pieces = extent.cut(land, share);
        if (pieces.size() > 1 && pieces.stream().allMatch(isGood)) {
          return Optional.of(pieces);
        }
      }
    }
    return Optional.empty();
  }

  private Vec2 axisOf(Polygon land) {
    return division.block().streetEdgesOf(land).stream()
        .max(Comparator.comparingDouble(Edge::length))
        .filter(edge -> edge.length() >= division.settings().minWidth())
        .orElseGet(
            () -> {
              List<Vec2> box = Shapes2d.pointsOf(MinimumAreaRectangle.getMinimumRectangle(land));
              return new Edge(box.get(0), box.get(1));
            })
        .direction();
  }
}
