package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.LineRange;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** A length of street that has the ground to itself, and so can have lanes. */
record Carriageway(CrossSection profile, List<Ribbon.Section> sections) {
  /** Anything shorter becomes part of a crossing, in metres. */
  private static final double SHORTEST = 4;

  /** A smaller overlap is rounding, in square metres. */
  private static final double LEAST_OVERLAP = 1e-4;

  /** A smaller overlap is no street that crosses, and needs no room for a curve. */
  private static final double CROSSING_OVERLAP = 3;

  /** The most radii that are set aside for a curve. */
  private static final double LONGEST_CURVE = 3;

  /** A piece of paved ground, and the street that it belongs to, if any. */
  private record Paving(Polygon surface, Optional<Ribbon> street) {}

  /** Where others take a piece of a street, as distances from its start. */
  private record Taken(List<LineRange> spans) {}

  /** What is left of each street where it keeps clear of the others and of their curved kerbs. */
  static List<Carriageway> between(
      List<Ribbon> streets, List<Polygon> fills, double kerbRadius, Memo memo) {
    List<Paving> pavings = new ArrayList<>();
    fills.forEach(fill -> pavings.add(new Paving(fill, Optional.empty())));
    for (Ribbon street : streets) {
      for (int edge = 0; edge < street.edges().size(); edge++) {
        pavings.add(new Paving(street.surfaceOf(edge), Optional.of(street)));
      }
    }
    BoxIndex<Paving> index = new BoxIndex<>(pavings, Paving::surface);
    List<Carriageway> carriageways = new ArrayList<>();
    for (Ribbon street : streets) {
      List<LineRange> taken = new ArrayList<>();
      for (int edge = 0; edge < street.edges().size(); edge++) {
        taken.addAll(takenOf(street, edge, index, kerbRadius, memo).spans);
      }
      taken.add(new LineRange(street.length(), street.length()));
      double from = 0;
      for (LineRange next : LineRange.merged(taken, 0)) {
        LineRange free = street.clearOfBends(new LineRange(from, next.from()));
        if (free.length() >= SHORTEST) {
          carriageways.add(new Carriageway(street.profile(), street.sectionsOf(free)));
        }
        from = Math.max(0, next.to());
      }
    }
    return carriageways;
  }

  private static Taken takenOf(
      Ribbon street, int edge, BoxIndex<Paving> index, double kerbRadius, Memo memo) {
    List<Paving> others =
        index.near(street.surfaceOf(edge), 0).stream()
            .filter(other -> !other.street.equals(Optional.of(street)))
            .toList();
    return memo.resultOf(
        Taken.class,
        List.of(street, edge, others, kerbRadius),
        () ->
            new Taken(
                others.stream().flatMap(it -> takenBy(it, street, edge, kerbRadius)).toList()));
  }

  private static Stream<LineRange> takenBy(
      Paving other, Ribbon street, int number, double kerbRadius) {
    Edge edge = street.edges().get(number);
    double start = street.stationOf(number);
    return Shapes2d.intersection(street.surfaceOf(number), other.surface).stream()
        .filter(overlap -> overlap.getArea() > LEAST_OVERLAP)
        .map(
            overlap -> {
              DoubleSummaryStatistics along =
                  Shapes2d.pointsOf(overlap).stream()
                      .mapToDouble(point -> edge.measure(point).x())
                      .summaryStatistics();
              double margin =
                  0.05
                      + (overlap.getArea() > CROSSING_OVERLAP
                          ? kerbRadius * curveReach(street, new Paving(overlap, other.street))
                          : 0);
              return new LineRange(
                  start + along.getMin() - margin, start + along.getMax() + margin);
            });
  }

  /**
   * How many radii the curve of a kerb takes from a street: more where two fork at a sharp angle.
   */
  private static double curveReach(Ribbon street, Paving overlap) {
    Vec2 place = Shapes2d.pointsOf(overlap.surface).get(0);
    Edge own =
        Collections.min(
            street.ends(), Comparator.comparingDouble(end -> end.start().distanceTo(place)));
    return overlap.street.stream()
        .flatMap(other -> other.ends().stream())
        .filter(end -> end.start().equals(own.start()))
        .mapToDouble(
            end -> Shapes2d.mitreReach(Shapes2d.turn(own.direction(), end.reversed().direction())))
        .map(reach -> Math.min(LONGEST_CURVE, reach))
        .reduce(1, Math::max);
  }

  Ribbon.Section first() {
    return sections.get(0);
  }

  Ribbon.Section last() {
    return sections.get(sections.size() - 1);
  }
}
