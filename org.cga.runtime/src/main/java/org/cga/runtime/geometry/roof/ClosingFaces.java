package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.Linework;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/** The faces that would close a mesh where it was cut off, even if its open edges overshoot. */
final class ClosingFaces {
  private ClosingFaces() {}

  /** What the open edges enclose at the mesh's far end in a direction, looking that way. */
  static Mesh of(Mesh mesh, Vec3 outwards) {
    Vec3 farthest = Collections.max(mesh.positions(), Comparator.comparingDouble(outwards::dot));
    Plane end = Plane.through(farthest, outwards);
    FacePlane plane = new FacePlane(new Frame(farthest, Rotation.withZ(outwards, Vec3.UNIT_X)));
    double tolerance = Tolerances.SNAP_SHARE * mesh.bounds().size().length();
    Topology topology = Topology.of(mesh);
    List<Segment> rim = new ArrayList<>();
    for (FaceEdge edge : topology.faceEdges()) {
      Vec3 from = mesh.position(edge.end());
      Vec3 to = mesh.position(edge.start());
      boolean isAtEnd = Math.min(end.signedDistance(from), end.signedDistance(to)) > -tolerance;
      if (isAtEnd && topology.edgeOf(edge).isBorder() && from.distanceTo(to) > tolerance) {
        rim.add(new Segment(plane.project(from), plane.project(to)));
      }
    }
    MeshBuilder lids = new MeshBuilder();
    if (rim.size() >= 3) {
      for (Polygon area : Linework.areasBetween(Linework.noded(rim, tolerance))) {
        if (runsWith(area, rim, tolerance)) {
          List<List<Vec3>> rings =
              area.rings().stream()
                  .map(ring -> ring.stream().map(point -> plane.lift(point, 0)).toList())
                  .toList();
          lids.addPolygon(rings.get(0), rings.subList(1, rings.size()));
        }
      }
    }
    return lids.build();
  }

  /** A yard is enclosed too, but by edges that run the other way. */
  private static boolean runsWith(Polygon area, List<Segment> rim, double tolerance) {
    Segment side =
        Collections.max(
            Segment.ofRing(area.outline()), Comparator.comparingDouble(Segment::length));
    return rim.stream()
        .anyMatch(
            edge -> edge.direction().dot(side.direction()) > 0 && edge.covers(side, 4 * tolerance));
  }
}
