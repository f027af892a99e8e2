package org.cga.runtime.geometry.convex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Segment;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/**
 * Chooses the cuts that make a face convex. At a concave corner, either edge can be continued up to
 * the next edge or cut; of all these cuts the shortest is made, and so on. Where both edges would
 * only shave off a sliver, the corner is halved instead.
 */
final class ConvexCuts {
  /** A cut shaves if it stays within a sliver's width of an edge for this many times its gap. */
  private static final double SHAVING_LENGTH = 20;

  /** A concave corner, between the directions in which the border arrives and leaves. */
  private record Notch(Vec2 point, Vec2 arriving, Vec2 leaving) {
    boolean isConcave() {
      double turn = arriving.cross(leaving);
      return arriving.dot(leaving) > 0 ? turn < -Tolerances.STRAIGHT : turn < 0;
    }
  }

  /** The best cut at a notch, which holds until another cut enters {@code watched}. */
  private record Plan(Notch notch, Optional<Segment> cut, Envelope watched) {}

  private final FlatFace face;
  private final PointOnGeometryLocator inside;
  private final List<Segment> walls;
  private final List<Plan> plans = new ArrayList<>();

  private ConvexCuts(FlatFace face) {
    this.face = face;
    inside = new IndexedPointInAreaLocator(JtsPolygons.toJts(face.polygon()));
    walls = new ArrayList<>(face.edges());
  }

  /** The cuts that are shorter than {@code maxLength}, in the order in which they are made. */
  static List<Segment> of(FlatFace face, double maxLength) {
    List<Notch> notches = face.hasArea() ? notchesOf(face) : List.of();
    if (notches.isEmpty()) {
      return List.of();
    }
    ConvexCuts cutter = new ConvexCuts(face);
    notches.forEach(notch -> cutter.plans.add(cutter.plan(notch)));
    List<Segment> cuts = new ArrayList<>();
    for (Optional<Plan> next = cutter.shortestPlan(maxLength);
        next.isPresent();
        next = cutter.shortestPlan(maxLength)) {
      cuts.add(cutter.carryOut(next.get()));
    }
    return cuts;
  }

  private static List<Notch> notchesOf(FlatFace face) {
    List<Notch> notches = new ArrayList<>();
    for (List<Vec2> ring : face.polygon().rings()) {
      List<Segment> edges =
          Segment.ofRing(ring).stream().filter(edge -> edge.length() > face.tolerance()).toList();
      for (int index = 0; index < edges.size(); index++) {
        Segment before = edges.get((index + edges.size() - 1) % edges.size());
        Segment edge = edges.get(index);
        notches.add(new Notch(edge.start(), before.direction(), edge.direction()));
      }
    }
    return notches.stream().filter(Notch::isConcave).toList();
  }

  private Optional<Plan> shortestPlan(double maxLength) {
    Optional<Plan> shortest = Optional.empty();
    double limit = maxLength;
    for (Plan plan : plans) {
      if (plan.cut.isPresent() && plan.cut.get().length() < limit) {
        shortest = Optional.of(plan);
        limit = toBeat(plan.cut.get());
      }
    }
    return shortest;
  }

  /** Of cuts that differ only by rounding, the first wins. */
  private double toBeat(Segment cut) {
    return cut.length() - Tolerances.SNAP_SHARE * face.size();
  }

  private Segment carryOut(Plan chosen) {
    Segment cut = chosen.cut.orElseThrow();
    walls.add(cut);
    plans.remove(chosen);
    List<Plan> earlier = List.copyOf(plans);
    plans.clear();
    for (Plan plan : earlier) {
      if (plan.notch.point.distanceTo(cut.end()) <= face.tolerance()) {
        Notch notch = plan.notch;
        Stream.of(
                new Notch(notch.point, cut.direction(), notch.leaving),
                new Notch(notch.point, notch.arriving, cut.reversed().direction()))
            .filter(Notch::isConcave)
            .forEach(rest -> plans.add(plan(rest)));
      } else {
        plans.add(plan.watched.intersects(boxAround(cut)) ? plan(plan.notch) : plan);
      }
    }
    return cut;
  }

  private Plan plan(Notch notch) {
    Envelope watched = new Envelope();
    Optional<Segment> best = Optional.empty();
    for (Vec2 direction : List.of(notch.arriving, notch.leaving.times(-1))) {
      Optional<Segment> cut = cast(notch.point, direction);
      cut.ifPresent(found -> watched.expandToInclude(boxAround(found)));
      boolean isShorter =
          cut.isPresent() && (best.isEmpty() || cut.get().length() < toBeat(best.get()));
      if (isShorter && !shaves(cut.get())) {
        best = cut;
      }
    }
    if (best.isEmpty()) {
      best = cast(notch.point, notch.arriving.minus(notch.leaving).normalized());
      best.ifPresent(found -> watched.expandToInclude(boxAround(found)));
    }
    watched.expandBy(Tolerances.SLIVER_SHARE * face.size());
    return new Plan(notch, best, watched);
  }

  /** The way from a corner to the next wall; empty if it leads out of the face. */
  private Optional<Segment> cast(Vec2 from, Vec2 direction) {
    Vec2 end = from;
    double reach = Double.POSITIVE_INFINITY;
    for (Segment wall : walls) {
      Vec2 start = seenFrom(from, direction, wall.start());
      Vec2 stop = seenFrom(from, direction, wall.end());
      boolean hitsStart = isAhead(start);
      boolean hitsStop = isAhead(stop) && !(hitsStart && start.x() < stop.x());
      if (hitsStart || hitsStop || start.y() * stop.y() < 0) {
        double share = hitsStop ? 1 : hitsStart ? 0 : start.y() / (start.y() - stop.y());
        double distance = start.towards(stop, share).x();
        if (distance > face.tolerance() && distance < reach) {
          reach = distance;
          end = wall.pointAt(share);
        }
      }
    }
    Segment cut = new Segment(from, end);
    boolean staysInside = inside.locate(JtsPolygons.toJts(cut.middle())) != Location.EXTERIOR;
    return Double.isFinite(reach) && staysInside ? Optional.of(cut) : Optional.empty();
  }

  /** Whether a cut can end at a point and still count as straight on. */
  private boolean isAhead(Vec2 seen) {
    return seen.x() > face.tolerance() && Math.abs(seen.y()) <= seen.x() * Tolerances.STRAIGHT / 2;
  }

  private boolean shaves(Segment cut) {
    double length = cut.length();
    Vec2 direction = cut.direction();
    for (Segment wall : walls) {
      Vec2 start = seenFrom(cut.start(), direction, wall.start());
      Vec2 end = seenFrom(cut.start(), direction, wall.end());
      double from = Math.max(0, Math.min(start.x(), end.x()));
      double to = Math.min(length, Math.max(start.x(), end.x()));
      if (to - from > face.nearness()) {
        double gap = Math.max(gapAt(from, start, end), gapAt(to, start, end));
        if (gap < Tolerances.SLIVER_SHARE * face.size() && to - from > SHAVING_LENGTH * gap) {
          return true;
        }
      }
    }
    return false;
  }

  private static double gapAt(double x, Vec2 start, Vec2 end) {
    return Math.abs(start.towards(end, (x - start.x()) / (end.x() - start.x())).y());
  }

  /** A point as how far it lies ahead and how far to the left. */
  private static Vec2 seenFrom(Vec2 origin, Vec2 direction, Vec2 point) {
    Vec2 offset = point.minus(origin);
    return new Vec2(direction.dot(offset), direction.cross(offset));
  }

  private static Envelope boxAround(Segment segment) {
    return new Envelope(JtsPolygons.toJts(segment.start()), JtsPolygons.toJts(segment.end()));
  }
}
