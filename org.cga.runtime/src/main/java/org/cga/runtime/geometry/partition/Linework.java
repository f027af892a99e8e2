package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.supervision.Supervisor;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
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

  private static final class PooledPoints extends SnappingPointIndex {
    private final VertexPool pool;

    PooledPoints(double tolerance) {
      super(tolerance);
      pool = new VertexPool(tolerance);
    }

    @Override
    public Coordinate snap(Coordinate point) {
      Supervisor.checkIn();
      Vec3 snapped = pool.position(pool.add(new Vec3(point.x, point.y, 0)));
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
      List<Segment> noded = segments;
      for (int round = 0; round < MOST_ROUNDS; round++) {
        List<Segment> before = noded;
        noded = snapped(before, factor * tolerance);
        if (noded.equals(before)) {
          return noded;
        }
      }
    }
    throw new GeometryException("the cuts through a face lie too close to tell apart");
  }

  /**
   * What JTS's {@code SnappingNoder} does, but on an index of our own. Its tree of points is not
   * balanced, and along a smooth outline grows about as deep as that has corners.
   */
  private static List<Segment> snapped(List<Segment> segments, double tolerance) {
    SnappingPointIndex known = new PooledPoints(tolerance);
    List<SegmentString> strings = new ArrayList<>();
    for (Segment segment : segments) {
      Coordinate start = known.snap(JtsPolygons.toJts(segment.start()));
      Coordinate end = known.snap(JtsPolygons.toJts(segment.end()));
      if (!start.equals2D(end)) {
        strings.add(new NodedSegmentString(new Coordinate[] {start, end}, null));
      }
    }
    Noder noder = new MCIndexNoder(new SnappingIntersectionAdder(tolerance, known), 2 * tolerance);
    noder.computeNodes(strings);
    Set<Segment> stretches = new LinkedHashSet<>();
    for (Object string : noder.getNodedSubstrings()) {
      Supervisor.checkIn();
      Coordinate[] points = ((SegmentString) string).getCoordinates();
      for (int index = 1; index < points.length; index++) {
        Segment stretch =
            new Segment(JtsPolygons.fromJts(points[index - 1]), JtsPolygons.fromJts(points[index]));
        if (stretch.length() > 0 && !stretches.contains(stretch.reversed())) {
          stretches.add(stretch);
        }
      }
    }
    return List.copyOf(stretches);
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
