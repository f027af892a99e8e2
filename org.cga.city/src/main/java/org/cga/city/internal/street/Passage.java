package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/**
 * The lanes that lead through a node from one street to another.
 *
 * @param faces with the coordinates of a street
 * @param mouths the rest of the node, where a side street joins
 */
record Passage(List<List<List<Patch.Point>>> faces, List<Polygon> mouths) {
  /** A kerb that is this near the line of its street still follows it, in metres. */
  private static final double IN_LINE = 0.02;

  /** Lanes with less of a bend run straight past a mouth, in degrees. */
  private static final double LEAST_BEND = 0.5;

  /** Empty if the ground has no outline that lanes can follow. */
  static Optional<Passage> through(Polygon ground, Arm one, Arm other, Optional<Arm> sideStreet) {
    if (ground.getNumInteriorRing() > 0) {
      return Optional.empty();
    }
    // It runs as its streets do, so that an odd lane stays on its side.
    Arm from =
        Collections.max(
            List.of(one, other),
            Comparator.comparing(Arm::isEnd).thenComparing(Arm::centre, Shapes2d.EASTWARD));
    Arm to = from.equals(one) ? other : one;
    List<Vec2> ring = Shapes2d.ringsOf(ground).get(0);
    List<Vec2> right = chain(ring, from.rightCorner(), to.leftCorner());
    List<Vec2> left = chain(ring, to.rightCorner(), from.leftCorner());
    List<Polygon> mouths = new ArrayList<>();
    if (sideStreet.isPresent()) {
      Vec2 corner = sideStreet.get().leftCorner();
      if (right.stream().anyMatch(point -> point.distanceTo(corner) < Node.TOUCH)) {
        cutOffMouth(right, from.heading(), to.heading()).ifPresent(mouths::add);
      } else {
        cutOffMouth(left, to.heading(), from.heading()).ifPresent(mouths::add);
      }
      if (mouths.isEmpty()) {
        return Optional.empty();
      }
    }
    Collections.reverse(left);
    return LaneStrip.between(right, left, Math.min(from.profile().lanes(), to.profile().lanes()))
        .map(faces -> new Passage(faces, mouths))
        .filter(passage -> Math.abs(passage.area() - ground.getArea()) < Node.LEAST_AREA);
  }

  private double area() {
    return mouths.stream().mapToDouble(Polygon::getArea).sum()
        + faces.stream()
            .map(face -> face.get(0).stream().map(Patch.Point::place).toList())
            .mapToDouble(outline -> Shapes2d.polygon(List.of(outline)).getArea())
            .sum();
  }

  /** The ring from one of its corners to another; no points if either place is no corner. */
  private static List<Vec2> chain(List<Vec2> ring, Vec2 start, Vec2 end) {
    int first = Node.nearest(ring, start);
    int last = Node.nearest(ring, end);
    List<Vec2> chain = new ArrayList<>();
    if (Math.max(ring.get(first).distanceTo(start), ring.get(last).distanceTo(end)) < Node.TOUCH) {
      IntStream.rangeClosed(0, Math.floorMod(last - first, ring.size()))
          .forEach(step -> chain.add(ring.get((first + step) % ring.size())));
    }
    return chain;
  }

  private static boolean follows(Edge way, Vec2 point) {
    return way.measure(point).x() > 0 && Math.abs(way.measure(point).y()) < IN_LINE;
  }

  /** Makes a kerb go on as it sets out from both its ends, and gives what it went round before. */
  private static Optional<Polygon> cutOffMouth(List<Vec2> kerb, Vec2 fromStart, Vec2 fromEnd) {
    if (kerb.size() < 3) {
      return Optional.empty();
    }
    Edge ahead = new Edge(kerb.get(0), kerb.get(0).plus(fromStart));
    Edge back = new Edge(kerb.get(kerb.size() - 1), kerb.get(kerb.size() - 1).plus(fromEnd));
    int first = 0;
    int last = kerb.size() - 1;
    while (first + 1 < last && follows(ahead, kerb.get(first + 1))) {
      first++;
    }
    while (first + 1 < last && follows(back, kerb.get(last - 1))) {
      last--;
    }
    List<Vec2> mouth = new ArrayList<>(kerb.subList(first, last + 1));
    double span = kerb.get(first).distanceTo(kerb.get(last));
    Optional<Vec2> bend =
        new Edge(kerb.get(first), kerb.get(first).plus(fromStart.times(span)))
            .crossingWith(new Edge(kerb.get(last), kerb.get(last).plus(fromEnd.times(span))))
            .filter(any -> Math.abs(Shapes2d.turn(fromStart, fromEnd.times(-1))) > LEAST_BEND);
    kerb.subList(first + 1, last).clear();
    kerb.addAll(first + 1, bend.stream().toList());
    bend.ifPresent(mouth::add);
    return Optional.of(mouth)
        .filter(LaneStrip::facesUp)
        .map(outline -> Shapes2d.polygon(List.of(outline)));
  }
}
