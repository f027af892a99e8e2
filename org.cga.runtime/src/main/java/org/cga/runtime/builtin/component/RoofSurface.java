package org.cga.runtime.builtin.component;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.AverageNormals;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * The faces of a mesh that look upwards, as a roof. Floor and gables are no part of it, so the
 * eaves are at its border even where the roof is a closed solid. Up is away from the floor that a
 * roof operation made, or else the world's up.
 */
final class RoofSurface {
  private final Topology topology;
  private final AverageNormals normals;
  private final Vec3 up;

  RoofSurface(Topology topology, AverageNormals normals, Vec3 worldUp) {
    this.topology = topology;
    this.normals = normals;
    Mesh mesh = topology.mesh();
    this.up =
        mesh.faces().stream()
            .filter(face -> RoofPart.of(face) == RoofPart.FLOOR)
            .findFirst()
            .map(floor -> mesh.normal(floor).negated())
            .orElse(worldUp);
  }

  Optional<RoofEdge> kindOf(MeshEdge edge) {
    List<FaceEdge> slopes = slopesAt(edge);
    if (slopes.size() != 2) {
      return isEave(edge) ? Optional.of(RoofEdge.EAVE) : Optional.empty();
    }
    Vec3 intoSecond = normals.outOf(slopes.get(1)).negated();
    if (intoSecond.dot(normals.ofFace(slopes.get(0).face())) > Tolerances.SLIGHT_TILT) {
      return Optional.of(RoofEdge.VALLEY);
    }
    boolean reachesEave =
        topology.edgesAt(edge.start()).stream().anyMatch(this::isEave)
            || topology.edgesAt(edge.end()).stream().anyMatch(this::isEave);
    return Optional.of(reachesEave ? RoofEdge.HIP : RoofEdge.RIDGE);
  }

  /** The uses of an edge by faces of the roof. */
  List<FaceEdge> slopesAt(MeshEdge edge) {
    return edge.faceEdges().stream()
        .filter(use -> normals.ofFace(use.face()).dot(up) > Tolerances.SLIGHT_TILT)
        .toList();
  }

  boolean descends(FaceEdge edge) {
    return rise(edge) < -Tolerances.SLIGHT_TILT;
  }

  private boolean isEave(MeshEdge edge) {
    List<FaceEdge> slopes = slopesAt(edge);
    return slopes.size() == 1 && isLevel(slopes.get(0));
  }

  boolean isLevel(FaceEdge edge) {
    return Math.abs(rise(edge)) <= Tolerances.SLIGHT_TILT;
  }

  private double rise(FaceEdge edge) {
    Mesh mesh = topology.mesh();
    return mesh.position(edge.end()).minus(mesh.position(edge.start())).normalized().dot(up);
  }
}
