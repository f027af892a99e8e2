package org.cga.runtime.geometry.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.Straightener;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.supervision.Supervisor;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.noding.ValidatingNoder;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.union.UnionStrategy;

/** The shadow that a mesh casts along the y axis. */
public final class Silhouette {
  private static final FacePlane GROUND =
      new FacePlane(new Frame(Vec3.ZERO, Rotation.withZ(Vec3.UNIT_Y, Vec3.UNIT_X)));

  private Silhouette() {}

  /**
   * Plain faces at y = 0 that look up. Each starts with the edge that lies most like the front of
   * the mesh's box: along x, where z is greatest.
   */
  public static Mesh of(Mesh mesh) {
    Bounds bounds = mesh.bounds();
    double size = bounds.size().with(Axis.Y, 0).length();
    double tolerance = Tolerances.SNAP_SHARE * size;
    Segment front =
        new Segment(
            GROUND.project(bounds.min().with(Axis.Z, bounds.max().z())),
            GROUND.project(bounds.max()));
    MeshBuilder builder = new MeshBuilder();
    for (Polygon shadow : shadows(mesh, tolerance)) {
      Optional<Polygon> straight = Straightener.straightened(shadow, point -> false, 2 * tolerance);
      straight.ifPresent(
          polygon ->
              builder.addPolygon(
                  lifted(startingNear(front, polygon.outline())),
                  polygon.holes().stream().map(Silhouette::lifted).toList()));
    }
    return builder.build();
  }

  private static List<Polygon> shadows(Mesh mesh, double tolerance) {
    List<Geometry> shadows = new ArrayList<>();
    for (Face face : mesh.faces()) {
      Supervisor.checkIn();
      Geometry shadow = JtsPolygons.toJts(GROUND.project(mesh, face));
      shadow = shadow.isValid() ? shadow : GeometryFixer.fix(shadow);
      if (2 * shadow.getArea() > tolerance * shadow.getLength()) {
        shadows.add(shadow);
      }
    }
    UnaryUnionOp union = new UnaryUnionOp(shadows, JtsPolygons.FACTORY);
    union.setUnionFunction(new SnappingUnion(tolerance));
    return JtsPolygons.polygonsOf(union.union().norm());
  }

  private static List<Vec2> startingNear(Segment front, List<Vec2> ring) {
    Comparator<Segment> byDistance =
        Comparator.comparingDouble(
            edge -> edge.start().distanceTo(front.start()) + edge.end().distanceTo(front.end()));
    List<Segment> edges = Segment.ofRing(ring);
    List<Vec2> turned = new ArrayList<>(ring);
    Collections.rotate(turned, -edges.indexOf(Collections.min(edges, byDistance)));
    return turned;
  }

  private static List<Vec3> lifted(List<Vec2> ring) {
    return ring.stream().map(point -> GROUND.lift(point, 0)).toList();
  }

  /** Closes the hairline gaps that exact arithmetic leaves where faces meet in a T. */
  private record SnappingUnion(double tolerance) implements UnionStrategy {
    @Override
    public Geometry union(Geometry one, Geometry other) {
      Supervisor.checkIn();
      Geometry union;
      try {
        union =
            OverlayNG.overlay(
                one, other, OverlayNG.UNION, new ValidatingNoder(new SnappingNoder(tolerance)));
      } catch (TopologyException unsnappable) {
        union = OverlayNGRobust.overlay(one, other, OverlayNG.UNION);
      }
      // Snapping can collapse a polygon to a line, which the next union would refuse.
      return JtsPolygons.FACTORY.buildGeometry(PolygonExtracter.getPolygons(union));
    }

    @Override
    public boolean isFloatingPrecision() {
      return false;
    }
  }
}
