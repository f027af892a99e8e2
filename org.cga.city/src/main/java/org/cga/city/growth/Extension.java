package org.cga.city.growth;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SplittableRandom;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Grows streets from some that exist, under the same local constraints as a whole network. */
public final class Extension {
  /**
   * What to grow. Lengths are in metres.
   *
   * @param reach how far new junctions may lie from the streets that they grow from
   * @param obstacles polygons that new streets keep a {@code clearance} from
   */
  public record Settings(
      Growth.Pattern pattern,
      double reach,
      double blockSize,
      Geometry obstacles,
      double clearance,
      int seed) {
    /** Throws an {@link IllegalArgumentException} for the user. */
    public Settings {
      if (!(reach > 0 && reach <= FARTHEST)) {
        throw new IllegalArgumentException("streets grow by more than 0 and up to 2,500 m");
      }
    }
  }

  private static final double FARTHEST = 2500;

  /** A street that exists counts as straight while it strays less, in block sizes. */
  private static final double STRAIGHT = 0.05;

  /** How far an organic street turns, in degrees, and how much its length varies. */
  private static final double WANDER = 16;

  private static final double LENGTH_VARIATION = 0.25;

  private final Settings settings;
  private final Geometry origin;
  private final Vec2 centre;
  private final Fabric fabric;
  private final SplittableRandom random;
  private final Queue<Edge> wanted = new ArrayDeque<>();

  /** For each straight piece in the fabric, the street that it stands for. */
  private final Map<Edge, LineString> existing = new LinkedHashMap<>();

  private Extension(List<List<Vec2>> from, Settings settings) {
    this.settings = settings;
    origin = JtsPolygons.FACTORY.buildGeometry(from.stream().map(Shapes2d::line).toList());
    centre = JtsPolygons.fromJts(origin.getCentroid().getCoordinate());
    fabric = new Fabric(settings.blockSize);
    random = new SplittableRandom(settings.seed);
  }

  /** The new streets, without dead ends. Those that exist are given by their points. */
  public static List<Edge> grow(List<List<Vec2>> from, List<List<Vec2>> others, Settings settings) {
    Extension extension = new Extension(from, settings);
    from.forEach(course -> extension.take(course, true));
    others.forEach(course -> extension.take(course, false));
    while (!extension.wanted.isEmpty()) {
      extension.build(extension.wanted.remove());
    }
    return extension.fabric.withoutDeadEnds(Goal.StreetProposal::isMajor).stream()
        .filter(street -> !street.isMajor())
        .map(
            it ->
                new Edge(extension.onStreet(it.way().start()), extension.onStreet(it.way().end())))
        .toList();
  }

  /** In the fabric, the streets that exist are the major ones. */
  private void take(List<Vec2> course, boolean sprouts) {
    LineString line = Shapes2d.line(course);
    if (!line.isWithinDistance(origin, settings.reach + 2 * settings.blockSize)) {
      return;
    }
    List<Vec2> corners =
        Shapes2d.pointsOf(DouglasPeuckerSimplifier.simplify(line, STRAIGHT * settings.blockSize));
    for (int corner = 1; corner < corners.size(); corner++) {
      Edge side = new Edge(corners.get(corner - 1), corners.get(corner));
      existing.put(side, line);
      long parts = sprouts ? Math.max(1, Math.round(side.length() / settings.blockSize)) : 1;
      Vec2 start = side.start();
      for (int part = 1; part <= parts; part++) {
        Edge way =
            new Edge(start, part == parts ? side.end() : side.at(side.length() * part / parts));
        fabric.link(new Goal.StreetProposal(way, true));
        if (sprouts) {
          proposeAfter(way.reversed());
          proposeAfter(way);
        }
        start = way.end();
      }
    }
  }

  private void proposeAfter(Edge built) {
    Vec2 outward = built.end().minus(centre);
    boolean isRadial = settings.pattern == Growth.Pattern.RADIAL && outward.length() > 1;
    double variation = settings.pattern == Growth.Pattern.ORGANIC ? 1 : 0;
    for (double turn : new double[] {0, 90, -90}) {
      double length =
          settings.blockSize * (1 + variation * LENGTH_VARIATION * random.nextDouble(-1, 1));
      // A ring's chord leans inward, so that it ends as far from the centre as it began.
      double lean = isRadial ? Math.min(30, Math.toDegrees(length / outward.length() / 2)) : 0;
      Vec2 direction =
          Shapes2d.turned(
              isRadial ? outward.normalized() : built.direction(),
              turn + Math.signum(turn) * lean + variation * WANDER * random.nextDouble(-1, 1));
      wanted.add(new Edge(built.end(), built.end().plus(direction.times(length))));
    }
  }

  private void build(Edge proposal) {
    fabric
        .fitted(proposal)
        .filter(
            way ->
                origin.isWithinDistance(
                    Shapes2d.point(way.end()), settings.reach + Shapes2d.TOLERANCE))
        .filter(
            way ->
                settings.obstacles.isEmpty()
                    || !settings.obstacles.isWithinDistance(way.line(), settings.clearance))
        .ifPresent(
            way -> {
              boolean isOpenEnded =
                  way.end().equals(proposal.end()) && !fabric.isJunction(way.end());
              fabric.add(new Goal.StreetProposal(way, false));
              if (isOpenEnded) {
                proposeAfter(way);
              }
            });
  }

  /** A junction on a straight piece goes onto the street that this stands for. */
  private Vec2 onStreet(Vec2 junction) {
    return existing.entrySet().stream()
        .filter(it -> it.getKey().distanceTo(junction) < Shapes2d.TOLERANCE)
        .findFirst()
        .map(it -> DistanceOp.nearestPoints(it.getValue(), Shapes2d.point(junction))[0])
        .map(JtsPolygons::fromJts)
        .orElse(junction);
  }
}
