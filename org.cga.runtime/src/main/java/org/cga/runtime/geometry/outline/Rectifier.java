package org.cga.runtime.geometry.outline;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.topology.DisjointSets;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Makes edges that run nearly along an axis do so exactly, as seen along the axis that is nearest
 * to the mesh's normal. Each run of such edges comes to lie at its mean position, so the area stays
 * much the same. A sloping mesh stays in its plane.
 */
public final class Rectifier {
  private Rectifier() {}

  /** Edges are moved if they are off by less than so many degrees, which are at most 45. */
  public static Mesh rectify(Mesh mesh, double angle) {
    Vec3 normal = mesh.faces().stream().map(mesh::areaVector).reduce(Vec3.ZERO, Vec3::plus);
    // The normals of a solid cancel out; it is seen from above.
    normal = normal.length() > Tolerances.SAME_DIRECTION * mesh.area() ? normal : Vec3.UNIT_Y;
    Axis view = FacePlane.nearestAxis(normal);
    Axis one = view.next();
    Axis other = one.next();
    Topology topology = Topology.of(mesh);
    double[] alongOne = levelled(topology, other, one, angle);
    double[] alongOther = levelled(topology, one, other, angle);
    List<Vec3> positions = new ArrayList<>();
    for (int vertex = 0; vertex < alongOne.length; vertex++) {
      Vec3 old = mesh.positions().get(vertex);
      Vec3 moved = old.with(one, alongOne[vertex]).with(other, alongOther[vertex]);
      double offPlane = normal.dot(moved.minus(old)) / normal.get(view);
      positions.add(moved.with(view, old.get(view) - offPlane));
    }
    return mesh.withPositions(positions);
  }

  /** Each vertex's coordinate on {@code across}, once the edges near {@code along} follow it. */
  private static double[] levelled(Topology topology, Axis along, Axis across, double angle) {
    List<Vec3> positions = topology.mesh().positions();
    DisjointSets runs = new DisjointSets(positions.size());
    List<MeshEdge> levelEdges = new ArrayList<>();
    for (MeshEdge edge : topology.edges()) {
      Vec3 way = positions.get(edge.end()).minus(positions.get(edge.start()));
      if (Angles.atan2(Math.abs(way.get(across)), Math.abs(way.get(along))) < angle) {
        runs.join(edge.start(), edge.end());
        levelEdges.add(edge);
      }
    }
    double[] lengths = new double[positions.size()];
    double[] moments = new double[positions.size()];
    for (MeshEdge edge : levelEdges) {
      Vec3 start = positions.get(edge.start());
      Vec3 end = positions.get(edge.end());
      double length = Math.abs(end.get(along) - start.get(along));
      lengths[runs.find(edge.start())] += length;
      moments[runs.find(edge.start())] += length * start.towards(end, 0.5).get(across);
    }
    double[] levelled = new double[positions.size()];
    for (int vertex = 0; vertex < levelled.length; vertex++) {
      int run = runs.find(vertex);
      levelled[vertex] =
          lengths[run] > 0 ? moments[run] / lengths[run] : positions.get(vertex).get(across);
    }
    return levelled;
  }
}
