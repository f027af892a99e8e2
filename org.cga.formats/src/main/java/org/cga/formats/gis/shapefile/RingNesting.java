package org.cga.formats.gis.shapefile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.gis.Feature;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/**
 * Sorts a record's rings into outlines and their holes. The format tells them apart by winding, but
 * many writers get that wrong, so it counts only for a ring that lies partly in another, and
 * between rings at different heights, such as the roofs of a tower and of its podium.
 */
final class RingNesting {
  /** As a share of its length. */
  private static final double THINNEST = 1e-6;

  private static final class Ring {
    private final List<Vec3> points;
    private final Coordinate[] closed;
    private final Envelope box;
    private final double signedArea;
    private final DoubleSummaryStatistics heights;
    private final List<List<Vec3>> withHoles = new ArrayList<>();

    Ring(List<Vec3> points) {
      this.points = points;
      closed =
          Stream.concat(points.stream(), points.stream().limit(1))
              .map(it -> new Coordinate(it.x(), it.y()))
              .toArray(Coordinate[]::new);
      box = CoordinateArrays.envelope(closed);
      signedArea = Area.ofRingSigned(closed);
      heights = points.stream().mapToDouble(Vec3::z).summaryStatistics();
    }

    /** Among walls, a floor runs against its roof, and is no hole in it. */
    boolean holds(Ring other, boolean hasWalls) {
      boolean runsAgainst = signedArea * other.signedArea < 0;
      if (!box.intersects(other.box)
          || !((runsAgainst && !hasWalls) || isLevelWith(other))
          || other.isUpright()) {
        return false;
      }
      Set<Integer> places =
          Stream.of(other.closed)
              .map(point -> PointLocation.locateInRing(point, closed))
              .collect(Collectors.toSet());
      return places.contains(Location.EXTERIOR)
          ? runsAgainst && places.contains(Location.INTERIOR)
          : runsAgainst || places.contains(Location.INTERIOR);
    }

    private boolean isLevelWith(Ring other) {
      return !(Math.max(heights.getMax(), other.heights.getMax())
          > Math.min(heights.getMin(), other.heights.getMin()));
    }

    private boolean isUpright() {
      return heights.getMax() > heights.getMin()
          && Math.abs(signedArea) <= THINNEST * box.getDiameter() * box.getDiameter();
    }
  }

  private RingNesting() {}

  static List<Feature.Part> partsOf(List<List<Vec3>> rings) {
    if (rings.size() == 1
        || !rings.stream().flatMap(List::stream).allMatch(it -> Double.isFinite(it.x() + it.y()))) {
      return List.of(new Feature.Part(rings));
    }
    List<Ring> inFileOrder = rings.stream().map(Ring::new).toList();
    boolean hasWalls = inFileOrder.stream().anyMatch(Ring::isUpright);
    Deque<Ring> smallestFirst = new ArrayDeque<>();
    for (Ring ring :
        inFileOrder.stream()
            .sorted(Comparator.comparingDouble(it -> -Math.abs(it.signedArea)))
            .toList()) {
      Optional<Ring> outline =
          smallestFirst.stream()
              .filter(larger -> larger.holds(ring, hasWalls))
              .findFirst()
              .filter(it -> !it.withHoles.isEmpty());
      outline.orElse(ring).withHoles.add(ring.points);
      smallestFirst.push(ring);
    }
    return inFileOrder.stream()
        .filter(ring -> !ring.withHoles.isEmpty())
        .map(ring -> new Feature.Part(ring.withHoles))
        .toList();
  }
}
