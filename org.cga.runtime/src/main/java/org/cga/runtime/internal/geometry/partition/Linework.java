package org.cga.runtime.internal.geometry.partition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cga.runtime.internal.geometry.GeometryException;
import org.cga.runtime.internal.geometry.planar.JtsPolygons;
import org.cga.runtime.internal.geometry.planar.Polygon;
import org.cga.runtime.internal.geometry.planar.Segment;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the areas that segments enclose. */
final class Linework {
  /**
   * Snapping can leave overlaps behind, as where three segments lie in one line. Its result is
   * snapped again, with these multiples of the tolerance.
   */
  private static final double[] ROUNDS = {1, 1, 1, 1, 2, 2, 3, 3, 10, 10};

  private Linework() {}

  /**
   * The segments, broken wherever they meet, and each stretch only once. Ends within the tolerance
   * of each other move to the one that is listed first.
   */
  static List<Segment> noded(List<Segment> segments, double tolerance) {
    List<Segment> noded = segments;
    for (double factor : ROUNDS) {
      noded = snapped(noded, factor * tolerance);
      if (new FastNodingValidator(stringsOf(noded)).isValid()) {
        return noded;
      }
    }
    throw new GeometryException("the cuts through a face lie too close to tell apart");
  }

  private static List<SegmentString> stringsOf(List<Segment> segments) {
    return segments.stream()
        .<SegmentString>map(segment -> new NodedSegmentString(endsOf(segment), null))
        .toList();
  }

  private static List<Segment> snapped(List<Segment> segments, double tolerance) {
    Noder noder = new SnappingNoder(tolerance);
    noder.computeNodes(stringsOf(segments));
    Set<Segment> stretches = new LinkedHashSet<>();
    for (Object string : noder.getNodedSubstrings()) {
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
  static List<Polygon> areasBetween(List<Segment> noded) {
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
