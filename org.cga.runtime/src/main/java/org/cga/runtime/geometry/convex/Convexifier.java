package org.cga.runtime.geometry.convex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.partition.PieceMesher;
import org.cga.runtime.geometry.partition.Subdivision;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Segment;

/**
 * Cuts the faces of a mesh as {@link ConvexCuts} chooses. The mesh stays connected: where a cut
 * ends on an edge, every face at that edge gets the new vertex.
 */
public final class Convexifier {
  /** As a share of a face's size. Coarser snapping would bend cuts enough to be concave. */
  private static final double TOLERANCE = 1e-8;

  /** An edge of the mesh, from its lower vertex to its higher. */
  private record Edge(int low, int high) {
    static Edge between(Corner start, Corner end) {
      return new Edge(
          Math.min(start.vertex(), end.vertex()), Math.max(start.vertex(), end.vertex()));
    }
  }

  private final Mesh mesh;
  private final MeshBuilder builder = new MeshBuilder();

  /** The new vertices on each edge, by their share of it. */
  private final Map<Edge, NavigableMap<Double, Integer>> newVertices = new HashMap<>();

  private Convexifier(Mesh mesh) {
    this.mesh = mesh;
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      builder.tagVertex(builder.addVertex(mesh.positions().get(vertex)), mesh.vertexTags(vertex));
    }
  }

  /** Only cuts shorter than {@code maxLength} are made. */
  public static Mesh convexify(Mesh mesh, double maxLength) {
    Convexifier convexifier = new Convexifier(mesh);
    List<List<Segment>> cutsOfFace = new ArrayList<>();
    for (Face face : mesh.faces()) {
      FlatFace flat = flatten(mesh, face, FacePlane.of(mesh, face));
      List<Segment> cuts = ConvexCuts.of(flat, maxLength);
      cuts.forEach(cut -> convexifier.addVertexAt(flat, cut.end()));
      cutsOfFace.add(cuts);
    }
    if (cutsOfFace.stream().allMatch(List::isEmpty)) {
      return mesh;
    }
    Mesh refined = convexifier.withNewVertices();
    PieceMesher mesher = new PieceMesher(refined);
    for (int index = 0; index < cutsOfFace.size(); index++) {
      Face face = refined.faces().get(index);
      List<Segment> cuts = cutsOfFace.get(index);
      if (cuts.isEmpty()) {
        mesher.addWhole(face);
      } else {
        FacePlane plane = FacePlane.of(mesh, mesh.faces().get(index));
        piecesOf(flatten(refined, face, plane), cuts).forEach(mesher::add);
      }
    }
    return mesher.build();
  }

  private static FlatFace flatten(Mesh mesh, Face face, FacePlane plane) {
    FlatFace flat = FlatFace.of(mesh, face, plane);
    return flat.withToleranceAtMost(TOLERANCE * flat.size());
  }

  private static List<FacePiece> piecesOf(FlatFace face, List<Segment> cuts) {
    List<FacePiece> pieces =
        Subdivision.of(face, cuts).cells().stream().map(cell -> FacePiece.of(face, cell)).toList();
    return FacePiece.ordered(pieces, face::orderAlongEdges);
  }

  /** Notes a vertex if the point lies on an edge of the face, away from its vertices. */
  private void addVertexAt(FlatFace face, Vec2 point) {
    if (face.cornerNear(point, face.tolerance()).isPresent()) {
      return;
    }
    int index = 0;
    for (List<Corner> ring : face.face().rings()) {
      for (int step = 0; step < ring.size(); step++) {
        Segment side = face.edges().get(index++);
        if (side.distanceTo(point) <= face.tolerance()) {
          Edge edge = Edge.between(ring.get(step), ring.get((step + 1) % ring.size()));
          Segment upwards = edge.low == ring.get(step).vertex() ? side : side.reversed();
          addVertexAt(edge, upwards.shareNearest(point), face.tolerance() / side.length());
          return;
        }
      }
    }
  }

  private void addVertexAt(Edge edge, double share, double tolerance) {
    NavigableMap<Double, Integer> onEdge =
        newVertices.computeIfAbsent(edge, key -> new TreeMap<>());
    if (onEdge.subMap(share - tolerance, share + tolerance).isEmpty()) {
      Vec3 position = builder.position(edge.low).towards(builder.position(edge.high), share);
      onEdge.put(share, builder.addVertex(position));
    }
  }

  private Mesh withNewVertices() {
    mesh.faces().forEach(face -> builder.addFace(face.mapRings(this::withNewVertices)));
    return builder.build();
  }

  private List<Corner> withNewVertices(List<Corner> ring) {
    List<Corner> corners = new ArrayList<>();
    for (int step = 0; step < ring.size(); step++) {
      Corner start = ring.get(step);
      Corner end = ring.get((step + 1) % ring.size());
      corners.add(start);
      NavigableMap<Double, Integer> onEdge =
          newVertices.getOrDefault(Edge.between(start, end), Collections.emptyNavigableMap());
      if (start.vertex() < end.vertex()) {
        onEdge.forEach((share, vertex) -> corners.add(start.towards(end, share, vertex)));
      } else {
        onEdge
            .descendingMap()
            .forEach((share, vertex) -> corners.add(start.towards(end, 1 - share, vertex)));
      }
    }
    return corners;
  }
}
