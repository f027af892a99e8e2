package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Trimmer.Blade;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.locationtech.jts.geom.Geometry;

/**
 * The holes and bays of a polygon, as convex cells. The planes on the edges of a gap need not see
 * all of it, so it is cleared triangle by triangle.
 */
final class Gaps {
  private final FacePlane plane;
  private final Map<Segment, Blade> blades = new HashMap<>();
  private final List<List<Plane>> cells = new ArrayList<>();

  private Gaps(FacePlane plane) {
    this.plane = plane;
  }

  /**
   * For each cell the planes above all of which it lies. A gap is cleared if a plane on any of its
   * edges is active.
   */
  static List<List<Plane>> cellsOf(List<Blade> all) {
    List<List<Blade>> rings = ringsOf(all);
    if (rings.stream().anyMatch(ring -> ring.size() < 3)) {
      return List.of();
    }
    Vec3 origin = all.get(0).edgeStart();
    Vec3 normal = FaceRings.areaVector(rings.get(0), Blade::edgeStart);
    Gaps gaps = new Gaps(new FacePlane(new Frame(origin, Rotation.withZ(normal, Vec3.UNIT_X))));
    Geometry face = JtsPolygons.toJts(Polygon.ofRings(rings.stream().map(gaps::addRing).toList()));
    if (face.isValid()) {
      JtsPolygons.polygonsOf(face.convexHull().difference(face)).forEach(gaps::addGap);
    }
    return gaps.cells;
  }

  private static List<List<Blade>> ringsOf(List<Blade> blades) {
    List<List<Blade>> rings = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < blades.size(); last++) {
      if (blades.get(last).edgeEnd().equals(blades.get(first).edgeStart())
          || last + 1 == blades.size()) {
        rings.add(blades.subList(first, last + 1));
        first = last + 1;
      }
    }
    return rings;
  }

  private List<Vec2> addRing(List<Blade> ring) {
    List<Vec2> points = new ArrayList<>();
    for (Blade blade : ring) {
      // A gap runs the other way round than the face.
      blades.put(new Segment(pointOf(blade.edgeEnd()), pointOf(blade.edgeStart())), blade);
      points.add(pointOf(blade.edgeStart()));
    }
    return points;
  }

  private Vec2 pointOf(Vec3 position) {
    return JtsPolygons.fromJts(JtsPolygons.toJts(plane.project(position)));
  }

  private void addGap(Polygon gap) {
    List<Segment> rim = Segment.ofPolygon(gap).stream().filter(blades::containsKey).toList();
    if (rim.stream().noneMatch(edge -> blades.get(edge).isActive())) {
      return;
    }
    List<Vec2> points = gap.rings().stream().flatMap(List::stream).toList();
    int[] indices = Triangulator.indices(gap);
    for (int first = 0; first < indices.length; first += 3) {
      List<Vec2> triangle =
          List.of(
              points.get(indices[first]),
              points.get(indices[first + 1]),
              points.get(indices[first + 2]));
      cellOver(triangle, rim).ifPresent(cells::add);
    }
  }

  /** Upright on its diagonals, and else between the planes at its corners that face it. */
  private Optional<List<Plane>> cellOver(List<Vec2> triangle, List<Segment> rim) {
    if (Polygon.signedArea(triangle) < Tolerances.SNAP * Tolerances.SNAP) {
      return Optional.empty();
    }
    List<Plane> cell = new ArrayList<>();
    for (Segment edge : rim) {
      boolean touches = triangle.contains(edge.start()) || triangle.contains(edge.end());
      if (touches && triangle.stream().allMatch(corner -> isLeftOf(edge, corner))) {
        cell.add(blades.get(edge).plane());
      }
    }
    for (Segment side : Segment.ofRing(triangle)) {
      if (!blades.containsKey(side)) {
        Vec3 start = plane.lift(side.start(), 0);
        cell.add(
            Plane.through(start, plane.normal().cross(plane.lift(side.end(), 0).minus(start))));
      }
    }
    return Optional.of(cell);
  }

  private static boolean isLeftOf(Segment edge, Vec2 point) {
    return edge.direction().cross(point.minus(edge.start())) > -Tolerances.SNAP;
  }
}
