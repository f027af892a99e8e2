package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.supervision.Supervisor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.snap.SnappingIntersectionAdder;
import org.locationtech.jts.noding.snap.SnappingPointIndex;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the areas that segments enclose. */
public final class Linework {
  /**
   * Snapping can leave overlaps and areas of no width behind, as where three segments lie in one
   * line. So its result is snapped again until it holds still, at most this often.
   */
  private static final int MOST_ROUNDS = 6;

  /** Details of just the tolerance's size never hold still; these multiples of it are tried. */
  private static final double[] ATTEMPTS = {1, 0.03, 3, 0.001, 30};

  /** After a round that changed less than this share of the segments, the rest is left alone. */
  private static final double FEW_CHANGES = 0.1;

  /** Snapping joins nothing that is more tolerances apart. */
  private static final double REACH = 4;

  /** The segments after a round of snapping, and those of them that it has made. */
  private record Round(List<Segment> all, List<Segment> changed) {
    /** Whether the next round can change a segment: those that held still need a new neighbour. */
    Predicate<Segment> restless(double tolerance) {
      if (changed.size() >= FEW_CHANGES * all.size()) {
        return segment -> true;
      }
      BoxTree<Segment> changes = new BoxTree<>(changed, Round::boxOf);
      return segment -> changes.anyNear(boxOf(segment), REACH * tolerance, any -> true);
    }

    private static Bounds boxOf(Segment segment) {
      return Bounds.of(List.of(inSpace(segment.start()), inSpace(segment.end())));
    }
  }

  private static final class PooledPoints extends SnappingPointIndex {
    private final VertexPool pool;

    PooledPoints(double tolerance) {
      super(tolerance);
      pool = new VertexPool(tolerance);
    }

    @Override
    public Coordinate snap(Coordinate point) {
      Supervisor.checkIn();
      Vec3 snapped = pool.position(pool.add(inSpace(JtsPolygons.fromJts(point))));
      return new Coordinate(snapped.x(), snapped.y());
    }
  }

  private Linework() {}

  /**
   * The segments, broken wherever they meet, and each stretch only once. Ends within the tolerance
   * of each other move to the one that is listed first.
   */
  public static List<Segment> noded(List<Segment> segments, double tolerance) {
    for (double factor : ATTEMPTS) {
      Round latest = new Round(segments, segments);
      for (int round = 0; round < MOST_ROUNDS; round++) {
        List<Segment> before = latest.all;
        latest = snapped(latest, factor * tolerance);
        if (latest.all.equals(before)) {
          return latest.all;
        }
      }
    }
    throw new GeometryException("the cuts through a face lie too close to tell apart");
  }

  /**
   * What JTS's {@code SnappingNoder} does, but on an index of our own. Its tree of points is not
   * balanced, and along a smooth outline grows about as deep as that has corners.
   */
  private static Round snapped(Round before, double tolerance) {
    SnappingPointIndex known = new PooledPoints(tolerance);
    Predicate<Segment> isRestless = before.restless(tolerance);
    Map<Integer, NodedSegmentString> strings = new LinkedHashMap<>();
    for (int index = 0; index < before.all.size(); index++) {
      if (isRestless.test(before.all.get(index))) {
        Coordinate[] ends = endsOf(before.all.get(index));
        Arrays.setAll(ends, end -> known.snap(ends[end]));
        strings.put(index, new NodedSegmentString(ends, null));
      }
    }
    new MCIndexNoder(new SnappingIntersectionAdder(tolerance, known), 2 * tolerance)
        .computeNodes(strings.values().stream().filter(string -> !string.isClosed()).toList());
    Set<Segment> stretches = new LinkedHashSet<>();
    List<Segment> changed = new ArrayList<>();
    for (int index = 0; index < before.all.size(); index++) {
      List<Segment> whole = List.of(before.all.get(index));
      List<Segment> pieces = strings.containsKey(index) ? piecesOf(strings.get(index)) : whole;
      if (!pieces.equals(whole)) {
        changed.addAll(pieces);
      }
      for (Segment piece : pieces) {
        if (!stretches.contains(piece.reversed())) {
          stretches.add(piece);
        }
      }
    }
    return new Round(List.copyOf(stretches), changed);
  }

  private static List<Segment> piecesOf(NodedSegmentString string) {
    Supervisor.checkIn();
    List<Segment> pieces = new ArrayList<>();
    Coordinate[] points = string.isClosed() ? new Coordinate[0] : string.getNodedCoordinates();
    for (int index = 1; index < points.length; index++) {
      pieces.add(
          new Segment(JtsPolygons.fromJts(points[index - 1]), JtsPolygons.fromJts(points[index])));
    }
    pieces.removeIf(piece -> !(piece.length() > 0));
    return pieces;
  }

  private static Vec3 inSpace(Vec2 point) {
    return new Vec3(point.x(), point.y(), 0);
  }

  /** The areas between segments that meet only at their ends, in the same order on every run. */
  public static List<Polygon> areasBetween(List<Segment> noded) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    noded.forEach(
        segment -> polygonizer.add(JtsPolygons.FACTORY.createLineString(endsOf(segment))));
    Geometry areas = polygonizer.getGeometry();
    areas.normalize();
    return JtsPolygons.polygonsOf(areas);
  }

  private static Coordinate[] endsOf(Segment segment) {
    return new Coordinate[] {JtsPolygons.toJts(segment.start()), JtsPolygons.toJts(segment.end())};
  }
}
