package org.cga.runtime.geometry.topology;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * The normals of edges and vertices: the mean of the adjoining faces' normals, or without faces the
 * mean of those that loose edges and points carry. They are zero where there is nothing to go by.
 */
public final class AverageNormals {
  private final Topology topology;
  private final Mesh mesh;
  private final Vec3[] faceNormals;

  public AverageNormals(Topology topology) {
    this.topology = topology;
    this.mesh = topology.mesh();
    this.faceNormals = new Vec3[mesh.faces().size()];
  }

  public Vec3 ofFace(int face) {
    if (faceNormals[face] == null) {
      faceNormals[face] = mesh.normal(mesh.faces().get(face));
    }
    return faceNormals[face];
  }

  /** The direction out of the face across one of its edges. */
  public Vec3 outOf(FaceEdge edge) {
    Vec3 direction = mesh.position(edge.end()).minus(mesh.position(edge.start()));
    return direction.cross(ofFace(edge.face())).normalized();
  }

  public Vec3 ofEdge(MeshEdge edge) {
    if (edge.faceEdges().isEmpty()) {
      return edge.looseEdges().get(0).start().normal();
    }
    return ofEdgeBetween(edge.faceEdges());
  }

  /** The normal of an edge at which only these faces count. */
  public Vec3 ofEdgeBetween(List<FaceEdge> uses) {
    Vec3 sum = Vec3.ZERO;
    for (FaceEdge use : uses) {
      sum = sum.plus(ofFace(use.face()));
    }
    return sum.length() < Tolerances.PARALLEL ? outOf(uses.get(0)) : sum.normalized();
  }

  /** Loose points are not counted. */
  public Vec3 ofVertex(int vertex) {
    Vec3 sum = Vec3.ZERO;
    List<FaceEdge> corners = topology.leaving(vertex);
    for (FaceEdge corner : corners) {
      sum = sum.plus(ofFace(corner.face()));
    }
    if (corners.isEmpty()) {
      for (MeshEdge edge : topology.edgesAt(vertex)) {
        sum = sum.plus(ofEdge(edge));
      }
    }
    if (sum.length() >= Tolerances.PARALLEL) {
      return sum.normalized();
    }
    return corners.isEmpty() ? Vec3.ZERO : ofFace(corners.get(0).face());
  }
}
