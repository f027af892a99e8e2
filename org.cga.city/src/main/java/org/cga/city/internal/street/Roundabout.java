package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.StreetIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** An island with a ring of street all around it. */
record Roundabout(Polygon island, CrossSection profile) {
  /** The kerb of an island lies this near the side of its ring, in metres. */
  private static final double NEAR = 1;

  /** The lanes keep this far from the outer kerb, which is less even than they are, in metres. */
  private static final double RIM = 0.15;

  /** A ring that is not closed, or that a street cuts through, has no island and stays a street. */
  static List<Roundabout> among(List<Polygon> lands, List<CentreLine> streets) {
    StreetIndex rings =
        new StreetIndex(streets.stream().filter(it -> it.profile().isRoundabout()).toList());
    List<Roundabout> found = new ArrayList<>();
    for (Polygon land : lands) {
      List<Optional<CrossSection>> around =
          Edge.ofRings(Shapes2d.ringsOf(land)).stream()
              .map(kerb -> ringAt(kerb.middle(), rings))
              .toList();
      if (around.stream().allMatch(Optional::isPresent)) {
        around.stream()
            .flatMap(Optional::stream)
            .max(Comparator.comparingDouble(CrossSection::width))
            .ifPresent(widest -> found.add(new Roundabout(land, widest)));
      }
    }
    return found;
  }

  private static Optional<CrossSection> ringAt(Vec2 kerb, StreetIndex rings) {
    return rings.near(Shapes2d.point(kerb), NEAR).stream()
        .filter(stretch -> stretch.distanceFromKerb(kerb) < NEAR)
        .map(StreetIndex.Stretch::profile)
        .findFirst();
  }

  boolean includes(Carriageway street) {
    return street.profile().isRoundabout()
        && island.isWithinDistance(
            Shapes2d.point(street.first().centre()), street.profile().halfWidth() + NEAR);
  }

  /**
   * The lanes around the island, counter-clockwise; empty if they cannot follow the ground. The rim
   * outside them ties the mouths together.
   */
  Optional<Passage> passageOn(Polygon ground) {
    double room =
        Shapes2d.ringsOf(ground).stream()
            .mapToDouble(ring -> Shapes2d.polygon(List.of(ring)).getBoundary().distance(island))
            .filter(distance -> distance > NEAR)
            .reduce(profile.width(), Math::min);
    Geometry reach = Shapes2d.mitred(island, room - RIM);
    List<Polygon> parts = Shapes2d.intersection(ground, reach);
    if (parts.size() != 1 || parts.get(0).getNumInteriorRing() != 1) {
      return Optional.empty();
    }
    List<List<Vec2>> rings = Shapes2d.ringsOf(parts.get(0));
    List<Vec2> inner = new ArrayList<>(rings.get(1));
    Collections.reverse(inner);
    Vec2 start = Collections.max(inner, Shapes2d.EASTWARD);
    return LaneStrip.between(
            closedFrom(start, rings.get(0)), closedFrom(start, inner), profile.lanes())
        .map(faces -> new Passage(faces, Shapes2d.difference(ground, reach)));
  }

  private static List<Vec2> closedFrom(Vec2 start, List<Vec2> ring) {
    List<Vec2> closed = new ArrayList<>(ring);
    Collections.rotate(closed, -Node.nearest(ring, start));
    closed.add(closed.get(0));
    return closed;
  }
}
