package org.cga.runtime.geometry.normals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cleanup.MeshEditor;
import org.cga.runtime.geometry.topology.DisjointSets;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/** Gives the corners of faces the mean normal of the faces around them. */
public final class SoftNormals {
  private SoftNormals() {}

  /** The mesh with each face shaded by its own normal. */
  public static Mesh hard(Mesh mesh) {
    return mesh.mapFaces(face -> face.mapCorners(corner -> corner.withNormal(Vec3.ZERO)));
  }

  /**
   * Edges at which normals differ by at least {@code hardAngle} degrees stay sharp: a corner takes
   * in only the faces that it reaches without crossing one. From 180 on, it takes in all.
   */
  public static Mesh soften(Mesh mesh, double hardAngle) {
    if (hardAngle <= 0) {
      return hard(mesh);
    }
    Topology topology = Topology.of(mesh);
    List<Vec3> normals = mesh.faces().stream().map(mesh::normal).toList();
    DisjointSets fans =
        hardAngle >= 180 ? wholeVertices(topology) : smoothFans(topology, normals, hardAngle);
    Vec3[] sums = new Vec3[topology.faceEdges().size()];
    Arrays.fill(sums, Vec3.ZERO);
    for (FaceEdge corner : topology.faceEdges()) {
      int fan = fans.find(corner.index());
      sums[fan] = sums[fan].plus(normals.get(corner.face()));
    }
    List<Face> faces = new ArrayList<>();
    for (int face = 0; face < normals.size(); face++) {
      List<List<Corner>> rings = new ArrayList<>();
      for (FaceEdge corner : topology.faceEdgesOf(face)) {
        if (corner.ring() == rings.size()) {
          rings.add(new ArrayList<>());
        }
        Vec3 sum = sums[fans.find(corner.index())];
        Vec3 normal =
            sum.length() > Tolerances.SAME_DIRECTION ? sum.normalized() : normals.get(face);
        rings.get(corner.ring()).add(corner.start().withNormal(normal));
      }
      faces.add(Face.ofRings(rings, mesh.faces().get(face).surface()));
    }
    return MeshEditor.withFaces(mesh, faces);
  }

  /** Sets of corners, each named by the face edge that leaves it. */
  private static DisjointSets wholeVertices(Topology topology) {
    DisjointSets fans = new DisjointSets(topology.faceEdges().size());
    for (int vertex = 0; vertex < topology.mesh().positions().size(); vertex++) {
      List<FaceEdge> corners = topology.leaving(vertex);
      corners.forEach(corner -> fans.join(corners.get(0).index(), corner.index()));
    }
    return fans;
  }

  private static DisjointSets smoothFans(Topology topology, List<Vec3> normals, double hardAngle) {
    DisjointSets fans = new DisjointSets(topology.faceEdges().size());
    for (FaceEdge one : topology.faceEdges()) {
      for (FaceEdge other : topology.edgeOf(one).faceEdges()) {
        Vec3 first = normals.get(one.face());
        Vec3 second = normals.get(other.face());
        if (Angles.atan2(first.cross(second).length(), first.dot(second))
            < hardAngle - Tolerances.HARD_EDGE_DEGREES) {
          boolean runAlike = other.start().vertex() == one.start().vertex();
          fans.join(one.index(), runAlike ? other.index() : other.next());
          fans.join(one.next(), runAlike ? other.next() : other.index());
        }
      }
    }
    return fans;
  }
}
