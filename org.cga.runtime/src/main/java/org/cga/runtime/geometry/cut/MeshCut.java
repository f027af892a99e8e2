package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Cuts a mesh where a height that is given at its corners is zero. Any mesh will do: open or
 * closed, with holes, warped faces, loose edges and loose points.
 *
 * <p>A corner within the tolerance of the cut lies on it, and is neither moved nor doubled. From
 * there on only signs decide, so the two halves always fit together and a closed mesh gives closed
 * halves. Faces stay whole polygons in their order, with their surfaces, first edges, UVs, normals
 * and tags. A face that lies in the cut goes to the side behind it; loose edges and points that do
 * go below.
 */
public final class MeshCut {
  private final Mesh mesh;
  private final CutVertices vertices;

  /** The direction in which heights grow; zero if there is no single one. */
  private final Vec3 upwards;

  /** Minus one for a solid that is inside out, and else one; zero until it is needed. */
  private int outwards;

  private boolean reachesBelow;
  private boolean reachesAbove;

  private MeshCut(Mesh mesh, ToDoubleFunction<Corner> heights, double tolerance, Vec3 upwards) {
    this.mesh = mesh;
    this.vertices = new CutVertices(mesh, heights, tolerance);
    this.upwards = upwards;
    mesh.faces().forEach(face -> face.corners().forEach(this::notice));
    for (LooseEdge edge : mesh.looseEdges()) {
      notice(edge.start());
      notice(edge.end());
    }
    mesh.loosePoints().forEach(this::notice);
  }

  /** Above is the side that the plane's normal points to. */
  public static MeshCut byPlane(Mesh mesh, Plane plane, double tolerance) {
    double[] heights = new double[mesh.positions().size()];
    Arrays.setAll(heights, vertex -> plane.signedDistance(mesh.positions().get(vertex)));
    return new MeshCut(mesh, corner -> heights[corner.vertex()], tolerance, plane.normal());
  }

  /** The heights run evenly along each edge. Two faces may differ at a vertex that they share. */
  public static MeshCut byHeights(Mesh mesh, ToDoubleFunction<Corner> heights, double tolerance) {
    return new MeshCut(mesh, heights, tolerance, Vec3.ZERO);
  }

  private void notice(Corner corner) {
    double height = vertices.height(corner);
    reachesBelow |= height < 0;
    reachesAbove |= height > 0;
  }

  /** One half, left open along the cut. It is the mesh itself if nothing is cut away. */
  public Mesh open(HalfSpace side) {
    return half(side, false);
  }

  /** One half, with a new face in each closed loop that the cut has opened. */
  public Mesh closed(HalfSpace side) {
    return half(side, true);
  }

  private Mesh half(HalfSpace side, boolean closes) {
    if (!reachesAbove || !reachesBelow) {
      return reachesAbove == (side == HalfSpace.ABOVE) ? mesh : Mesh.EMPTY;
    }
    List<List<Face>> pieces = new ArrayList<>(mesh.faces().size());
    mesh.faces().forEach(face -> pieces.add(piecesOf(face, side)));
    List<Face> faces = closes ? Caps.close(mesh, pieces, vertices, side) : Caps.joined(pieces);
    List<LooseEdge> edges = new ArrayList<>();
    mesh.looseEdges().forEach(edge -> pieceOf(edge, side).ifPresent(edges::add));
    List<Corner> points =
        mesh.loosePoints().stream()
            .filter(point -> sideOf(vertices.height(point)) == side)
            .toList();
    return vertices.assemble(faces, edges, points, side);
  }

  private List<Face> piecesOf(Face face, HalfSpace side) {
    boolean reachesThisSide = false;
    boolean reachesOtherSide = false;
    List<Corner> corners = face.corners();
    for (int index = 0; index < corners.size(); index++) {
      double depth = side.depthOf(vertices.height(corners.get(index)));
      reachesThisSide |= depth > 0;
      reachesOtherSide |= depth < 0;
    }
    if (reachesThisSide && reachesOtherSide) {
      return FaceClipper.clip(face, vertices, side);
    }
    boolean stays = reachesThisSide || (!reachesOtherSide && sideBehind(face) == side);
    return stays ? List.of(face) : List.of();
  }

  private HalfSpace sideBehind(Face face) {
    if (outwards == 0) {
      outwards = mesh.signedVolume() < 0 && Topology.of(mesh).isClosed() ? -1 : 1;
    }
    return sideOf(-outwards * mesh.areaVector(face).dot(upwards));
  }

  private Optional<LooseEdge> pieceOf(LooseEdge edge, HalfSpace side) {
    double start = vertices.height(edge.start());
    double end = vertices.height(edge.end());
    if (Math.signum(start) * Math.signum(end) >= 0) {
      return sideOf(start + end) == side ? Optional.of(edge) : Optional.empty();
    }
    Corner crossing = vertices.crossing(edge.start(), edge.end());
    return Optional.of(
        sideOf(start) == side
            ? new LooseEdge(edge.start(), crossing)
            : new LooseEdge(crossing, edge.end()));
  }

  private static HalfSpace sideOf(double height) {
    return height > 0 ? HalfSpace.ABOVE : HalfSpace.BELOW;
  }
}
