package org.cga.city.growth;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.StreetNetwork;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Turns crossings of a grown network into roundabouts. */
final class Roundabouts {
  /** A ring's radius is this much more than the width of its widest street, in metres. */
  private static final double EXTRA_RADIUS = 4;

  /** This much of each street is left between two rings, in metres. */
  private static final double LEAST_STREET = 16;

  /** A ring has two lanes from this width of its widest street, in metres. */
  private static final double WIDE_STREET = 10;

  private static final CrossSection ONE_LANE = new CrossSection(6, 1, "", true);
  private static final CrossSection TWO_LANES = new CrossSection(8, 2, "", true);

  private static final double DEGREES_PER_EDGE = 10;

  private record Ring(double radius, CrossSection profile, List<Vec2> entries) {}

  private Roundabouts() {}

  /**
   * Each crossing of four or more streets that has the room becomes one by chance.
   *
   * @param isFree whether an area keeps clear of obstacles
   */
  static List<CentreLine> into(
      List<CentreLine> lines, double share, int seed, Predicate<Geometry> isFree) {
    List<CentreLine> streets = StreetNetwork.of(lines);
    Map<Vec2, List<CentreLine>> crossings = new LinkedHashMap<>();
    for (CentreLine street : streets) {
      for (Vec2 end : List.of(street.points().get(0), lastOf(street.points()))) {
        crossings.computeIfAbsent(end, place -> new ArrayList<>()).add(street);
      }
    }
    Map<Vec2, Ring> rings = new HashMap<>();
    crossings.forEach(
        (centre, arms) -> {
          double widest = arms.stream().mapToDouble(it -> it.profile().width()).max().orElseThrow();
          Ring ring =
              new Ring(
                  widest + EXTRA_RADIUS,
                  widest < WIDE_STREET ? ONE_LANE : TWO_LANES,
                  new ArrayList<>());
          if (arms.size() >= 4
              && chanceAt(centre, seed) < share
              && arms.stream().allMatch(it -> lengthOf(it) >= 2 * ring.radius + LEAST_STREET)
              && isFree.test(
                  Shapes2d.point(centre).buffer(ring.radius + ring.profile.halfWidth()))) {
            rings.put(centre, ring);
          }
        });
    List<CentreLine> all = new ArrayList<>();
    streets.forEach(street -> all.add(endingAt(rings, street)));
    crossings.keySet().stream()
        .filter(rings::containsKey)
        .forEach(centre -> all.add(lineOf(rings.get(centre), centre)));
    return all;
  }

  private static double chanceAt(Vec2 place, int seed) {
    long mixed = new SplittableRandom(31L * seed + Math.round(place.x())).nextLong();
    return new SplittableRandom(mixed ^ Math.round(place.y())).nextDouble();
  }

  /** Shortens a street, and notes in each of its rings where it enters. */
  private static CentreLine endingAt(Map<Vec2, Ring> rings, CentreLine street) {
    Ring atStart = rings.get(street.points().get(0));
    Ring atEnd = rings.get(lastOf(street.points()));
    List<Vec2> points =
        Shapes2d.pointsOf(
            new LengthIndexedLine(Shapes2d.line(street.points()))
                .extractLine(
                    atStart == null ? 0 : atStart.radius,
                    lengthOf(street) - (atEnd == null ? 0 : atEnd.radius)));
    if (atStart != null) {
      atStart.entries.add(points.get(0));
    }
    if (atEnd != null) {
      atEnd.entries.add(lastOf(points));
    }
    return new CentreLine(points, street.profile());
  }

  /** Counter-clockwise, through each entry. */
  private static CentreLine lineOf(Ring ring, Vec2 centre) {
    List<Vec2> entries = new ArrayList<>(ring.entries);
    entries.sort(Comparator.comparingDouble(entry -> bearing(centre, entry)));
    List<Vec2> points = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      double from = bearing(centre, entries.get(index));
      double arc = (bearing(centre, entries.get((index + 1) % entries.size())) - from + 360) % 360;
      int steps = (int) Math.ceil(arc / DEGREES_PER_EDGE);
      points.add(entries.get(index));
      for (int step = 1; step < steps; step++) {
        points.add(centre.plus(Shapes2d.heading(from + arc * step / steps).times(ring.radius)));
      }
    }
    points.add(points.get(0));
    return new CentreLine(points, ring.profile);
  }

  private static double bearing(Vec2 centre, Vec2 point) {
    return Shapes2d.turn(new Vec2(1, 0), point.minus(centre));
  }

  private static double lengthOf(CentreLine street) {
    return Shapes2d.line(street.points()).getLength();
  }

  private static Vec2 lastOf(List<Vec2> points) {
    return points.get(points.size() - 1);
  }
}
