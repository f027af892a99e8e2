package org.cga.runtime.geometry.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.supervision.Supervisor;

/**
 * The edges of a mesh and what meets at them. Only shared vertices connect; positions play no part.
 * Edges are numbered as they are first met, face by face, and loose edges come last. The lists that
 * it gives out must not be changed. Not thread-safe.
 */
public final class Topology {
  private final Mesh mesh;
  private final List<FaceEdge> faceEdges = new ArrayList<>();
  private final List<MeshEdge> edges = new ArrayList<>();
  private final List<MeshEdge> edgeOfFaceEdge = new ArrayList<>();
  private final List<List<MeshEdge>> edgesAtVertex = new ArrayList<>();
  private final int[] firstFaceEdge;

  private Topology(Mesh mesh) {
    this.mesh = mesh;
    firstFaceEdge = new int[mesh.faces().size() + 1];
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      edgesAtVertex.add(new ArrayList<>(4));
    }
    for (int face = 0; face < mesh.faces().size(); face++) {
      List<List<Corner>> rings = mesh.faces().get(face).rings();
      for (int ring = 0; ring < rings.size(); ring++) {
        addRing(face, ring, rings.get(ring));
      }
      firstFaceEdge[face + 1] = faceEdges.size();
    }
    for (LooseEdge loose : mesh.looseEdges()) {
      findOrAdd(loose.start().vertex(), loose.end().vertex()).looseEdges().add(loose);
    }
  }

  public static Topology of(Mesh mesh) {
    return new Topology(mesh);
  }

  private void addRing(int face, int ring, List<Corner> corners) {
    Supervisor.checkIn();
    int first = faceEdges.size();
    int size = corners.size();
    for (int index = 0; index < size; index++) {
      int next = (index + 1) % size;
      int previous = (index + size - 1) % size;
      Corner start = corners.get(index);
      Corner end = corners.get(next);
      FaceEdge use =
          new FaceEdge(first + index, face, ring, start, end, first + next, first + previous);
      MeshEdge edge = findOrAdd(start.vertex(), end.vertex());
      edge.faceEdges().add(use);
      faceEdges.add(use);
      edgeOfFaceEdge.add(edge);
    }
  }

  private MeshEdge findOrAdd(int start, int end) {
    Optional<MeshEdge> known = edgeBetween(start, end);
    if (known.isPresent()) {
      return known.get();
    }
    MeshEdge edge = new MeshEdge(edges.size(), start, end, new ArrayList<>(2), new ArrayList<>(0));
    edges.add(edge);
    edgesAtVertex.get(start).add(edge);
    if (end != start) {
      edgesAtVertex.get(end).add(edge);
    }
    return edge;
  }

  public Mesh mesh() {
    return mesh;
  }

  public List<MeshEdge> edges() {
    return edges;
  }

  public List<FaceEdge> faceEdges() {
    return faceEdges;
  }

  /** The face edges of the face with this index. */
  public List<FaceEdge> faceEdgesOf(int face) {
    return faceEdges.subList(firstFaceEdge[face], firstFaceEdge[face + 1]);
  }

  public MeshEdge edgeOf(FaceEdge faceEdge) {
    return edgeOfFaceEdge.get(faceEdge.index());
  }

  public List<MeshEdge> edgesAt(int vertex) {
    return edgesAtVertex.get(vertex);
  }

  /** The edge that joins two vertices, in either direction. */
  public Optional<MeshEdge> edgeBetween(int one, int other) {
    // The vertex with fewer edges is searched, as the tip of a cone may have thousands.
    int searched = edgesAt(one).size() <= edgesAt(other).size() ? one : other;
    for (MeshEdge edge : edgesAt(searched)) {
      if ((edge.start() == one && edge.end() == other)
          || (edge.start() == other && edge.end() == one)) {
        return Optional.of(edge);
      }
    }
    return Optional.empty();
  }

  /** The other face's use of the same edge, if exactly two faces have it. */
  public Optional<FaceEdge> opposite(FaceEdge faceEdge) {
    List<FaceEdge> uses = edgeOf(faceEdge).faceEdges();
    if (uses.size() != 2) {
      return Optional.empty();
    }
    return Optional.of(uses.get(uses.get(0).index() == faceEdge.index() ? 1 : 0));
  }

  /** The face edges that leave a vertex: one for each corner at it. */
  public List<FaceEdge> leaving(int vertex) {
    List<FaceEdge> leaving = new ArrayList<>();
    for (MeshEdge edge : edgesAt(vertex)) {
      for (FaceEdge use : edge.faceEdges()) {
        if (use.start().vertex() == vertex) {
          leaving.add(use);
        }
      }
    }
    return leaving;
  }

  /** Whether there are faces, and no edge is at a border. More than two faces may meet at one. */
  public boolean isWatertight() {
    return !faceEdges.isEmpty() && edges.stream().noneMatch(MeshEdge::isBorder);
  }

  /** Whether there are faces, and every edge belongs to exactly two. */
  public boolean isClosed() {
    return !faceEdges.isEmpty() && edges.stream().allMatch(edge -> edge.faceEdges().size() == 2);
  }
}
