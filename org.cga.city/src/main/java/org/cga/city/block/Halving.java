package org.cga.city.block;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
    return asBefore(land)
        .or(
            () ->
                division.settings().isTooLarge(land.getArea()) ? piecesOf(land) : Optional.empty())
        .map(halves -> halves.stream().flatMap(half -> divide(half).stream()).toList())
        .orElse(List.of(land));
  }

  /** The first earlier cut in the land, turned square to or along the edge that suits it best. */
  private Optional<List<Polygon>> asBefore(Polygon land) {
    Optional<Cut> earlier =
        division.earlierCuts().stream()
            .filter(it -> it.direction().isPresent() && land.contains(Shapes2d.point(it.place())))
            .findFirst();
    if (earlier.isEmpty()) {
      return Optional.empty();
    }
    Vec2 place = earlier.get().place();
    Vec2 wanted = Shapes2d.heading(earlier.get().direction().orElseThrow());
    Vec2 direction =
        Stream.concat(
                Stream.of(axisOf(land)),
                division.block().streetEdgesOf(land).stream()
                    .filter(this::isLong)
                    .map(Edge::direction))
            .flatMap(axis -> Stream.of(axis, axis.turnedLeft()))
            .max(Comparator.comparingDouble(axis -> Math.abs(axis.dot(wanted))))
            .orElseThrow();
    List<Polygon> pieces =
        Shapes2d.cut(land, place, direction).stream().flatMap(List::stream).toList();
    if (pieces.stream().filter(this::isGood).count() < 2) {
      return Optional.empty();
    }
    division.note(earlier.get(), new Cut(place, degreesOf(direction)));
    return Optional.of(pieces);
  }

  private boolean fits(Polygon piece) {
    return division.settings().canBeFilled(piece.getArea()) && division.isLargeEnough(piece);
  }

  private boolean isGood(Polygon piece) {
    return fits(piece) && (allowsInnerLots || division.hasAccess(piece));
  }

  private boolean isLong(Edge edge) {
    return edge.length() >= division.settings().minWidth();
  }

  private static OptionalDouble degreesOf(Vec2 direction) {
    return OptionalDouble.of((Shapes2d.turn(new Vec2(1, 0), direction) + 180) % 180);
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

    Optional<List<Polygon>> found = Optional.empty();
    if (division.hasAccess(land)) {
      found =
          firstCut(
              land,
              allowsInnerLots && getsSlender ? extents.subList(0, 1) : extents,
              shares,
              pieces -> pieces.stream().allMatch(it -> fits(it) && division.hasAccess(it)));
    }
    if (found.isEmpty() && allowsInnerLots) {
      found = firstCut(land, extents, shares, pieces -> pieces.stream().allMatch(this::fits));
    }
    // A ragged outline leaves scraps wherever it is cut. They join their neighbours later.
    return found.or(
        () ->
            firstCut(
                land,
                extents,
                List.of(0.5),
                pieces -> pieces.stream().filter(this::isGood).count() >= 2));
  }

  private Optional<List<Polygon>> firstCut(
      Polygon land, List<Breadth> extents, List<Double> shares, Predicate<List<Polygon>> areGood) {
    for (Breadth extent : extents) {
      for (double share : shares) {
        List<Polygon> pieces = extent.cut(land, share);
        if (pieces.size() > 1 && areGood.test(pieces)) {
          division.note(
              new Cut(extent.middleOfCut(land, share), degreesOf(extent.direction().turnedLeft())));
          return Optional.of(pieces);
        }
      }
    }
    return Optional.empty();
  }

  private Vec2 axisOf(Polygon land) {
    return division.block().streetEdgesOf(land).stream()
        .max(Comparator.comparingDouble(Edge::length))
        .filter(this::isLong)
        .orElseGet(
            () -> {
              List<Vec2> box = Shapes2d.pointsOf(MinimumAreaRectangle.getMinimumRectangle(land));
              return new Edge(box.get(0), box.get(1));
            })
        .direction();
  }
}
