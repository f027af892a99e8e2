package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Joins neighbouring faces that lie in one plane. An edge stays if it has tags, if the texture
 * jumps there, or if its faces differ in material, group or tags.
 */
public final class CoplanarFaces {
  private static final int NO_PATCH = -1;

  private final Mesh mesh;
  private final Topology topology;
  private final double greatestAngle;

  /** By face, the first face of the patch that it has joined. */
  private final int[] patchOf;

  private CoplanarFaces(Mesh mesh, double greatestAngle) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.greatestAngle = greatestAngle;
    patchOf = new int[mesh.faces().size()];
    Arrays.fill(patchOf, NO_PATCH);
  }

  /**
   * A face joins a patch if its normal is within so many degrees of that of the patch's first face,
   * whose first edge stays first if it is left.
   */
  public static Mesh join(Mesh mesh, double greatestAngle) {
    CoplanarFaces joiner = new CoplanarFaces(mesh, greatestAngle);
    List<Face> faces = new ArrayList<>();
    for (int first = 0; first < mesh.faces().size(); first++) {
      if (joiner.patchOf[first] == NO_PATCH) {
        faces.addAll(joiner.facesOf(joiner.growPatch(first)));
      }
    }
    return MeshEditor.withFaces(mesh, faces);
  }

  private List<Integer> growPatch(int first) {
    Vec3 normal = mesh.normal(mesh.faces().get(first));
    List<Integer> patch = new ArrayList<>(List.of(first));
    patchOf[first] = first;
    for (int next = 0; next < patch.size() && normal.length() > 0; next++) {
      for (FaceEdge edge : topology.faceEdgesOf(patch.get(next))) {
        int neighbour = topology.opposite(edge).orElse(edge).face();
        if (patchOf[neighbour] == NO_PATCH && mayJoin(neighbour, first, normal)) {
          patchOf[neighbour] = first;
          patch.add(neighbour);
        }
      }
    }
    return patch;
  }

  private boolean mayJoin(int candidate, int patch, Vec3 normal) {
    Face face = mesh.faces().get(candidate);
    Vec3 own = mesh.normal(face);
    return Angles.atan2(own.cross(normal).length(), own.dot(normal)) <= greatestAngle
        && face.surface().equals(mesh.faces().get(patch).surface())
        && topology.faceEdgesOf(candidate).stream()
            .filter(edge -> bordersOn(edge, patch))
            .allMatch(this::isNeedless);
  }

  private boolean bordersOn(FaceEdge edge, int patch) {
    return topology.edgeOf(edge).faceEdges().stream()
        .anyMatch(use -> use.index() != edge.index() && patchOf[use.face()] == patch);
  }

  private boolean isNeedless(FaceEdge edge) {
    Optional<FaceEdge> opposite = topology.opposite(edge);
    return opposite.isPresent()
        && opposite.get().start().vertex() == edge.end().vertex()
        && topology.edgeOf(edge).tags().isEmpty()
        && Seams.agree(edge.start(), opposite.get().end())
        && Seams.agree(edge.end(), opposite.get().start());
  }

  private List<Face> facesOf(List<Integer> patch) {
    Face first = mesh.faces().get(patch.get(0));
    if (patch.size() == 1) {
      return List.of(first);
    }
    List<List<Corner>> rings = new ArrayList<>();
    Set<Integer> traced = new HashSet<>();
    for (int face : patch) {
      for (FaceEdge start : topology.faceEdgesOf(face)) {
        List<Corner> ring = new ArrayList<>();
        for (FaceEdge edge = start;
            !isInner(edge) && traced.add(edge.index());
            edge = nextOnBorder(edge)) {
          ring.add(edge.start());
        }
        if (!ring.isEmpty()) {
          rings.add(ring);
        }
      }
    }
    return MeshEditor.facesOf(mesh, rings, mesh.normal(first), first.surface());
  }

  private boolean isInner(FaceEdge edge) {
    return bordersOn(edge, patchOf[edge.face()]) && isNeedless(edge);
  }

  /** Turns about the end of an edge, through the patch, to where its border goes on. */
  private FaceEdge nextOnBorder(FaceEdge edge) {
    FaceEdge next = topology.faceEdges().get(edge.next());
    while (isInner(next)) {
      next = topology.faceEdges().get(topology.opposite(next).orElseThrow().next());
    }
    return next;
  }
}
