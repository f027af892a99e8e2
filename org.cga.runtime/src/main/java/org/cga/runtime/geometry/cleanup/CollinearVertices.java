package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.MeshEdge;
import org.cga.runtime.geometry.topology.Topology;

/**
 * Removes vertices at which just two edges meet in line. A vertex stays if it has tags, if its
 * edges differ in theirs, or if a texture would shift without it.
 */
public final class CollinearVertices {
  private final Mesh mesh;
  private final Topology topology;
  private final double greatestAngle;
  private final BitSet removed = new BitSet();

  private CollinearVertices(Mesh mesh, double greatestAngle) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.greatestAngle = greatestAngle;
  }

  /**
   * Edges that turn by at most so many degrees are in line. The turn is measured between the
   * vertices that are left, so a curve becomes coarser but stays a curve.
   */
  public static Mesh remove(Mesh mesh, double greatestAngle) {
    CollinearVertices vertices = new CollinearVertices(mesh, greatestAngle);
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      vertices.removed.set(vertex, vertices.isNeedless(vertex));
    }
    if (vertices.removed.isEmpty()) {
      return mesh;
    }
    return MeshEditor.withFaces(
        mesh, mesh.faces().stream().map(face -> face.mapRings(vertices::remaining)).toList());
  }

  private boolean isNeedless(int vertex) {
    List<MeshEdge> edges = topology.edgesAt(vertex);
    return edges.size() == 2
        && edges.stream().allMatch(edge -> edge.looseEdges().isEmpty())
        && mesh.vertexTags(vertex).isEmpty()
        && edges.get(0).tags().equals(edges.get(1).tags())
        && topology.leaving(vertex).stream().allMatch(this::runsStraightOn);
  }

  private boolean runsStraightOn(FaceEdge leaving) {
    FaceEdge previous = nearestKept(leaving, FaceEdge::previous);
    FaceEdge next = nearestKept(leaving, FaceEdge::next);
    boolean isTriangle = nearestKept(next, FaceEdge::next).index() == previous.index();
    Vec3 arriving = mesh.position(leaving.start()).minus(mesh.position(previous.start()));
    Vec3 onwards = mesh.position(next.start()).minus(mesh.position(leaving.start()));
    double angle = Angles.atan2(arriving.cross(onwards).length(), arriving.dot(onwards));
    if (isTriangle || angle > greatestAngle) {
      return false;
    }
    Uvs before = previous.start().uvs();
    Uvs after = next.start().uvs();
    Uvs expected =
        before.towards(after, arriving.length() / (arriving.length() + onwards.length()));
    double bend = Angles.sine(angle);
    return Seams.differ(
            leaving.start().uvs(),
            expected,
            set -> bend * before.get(set).distanceTo(after.get(set)))
        == 0;
  }

  private FaceEdge nearestKept(FaceEdge from, ToIntFunction<FaceEdge> step) {
    FaceEdge edge = from;
    do {
      edge = topology.faceEdges().get(step.applyAsInt(edge));
    } while (removed.get(edge.start().vertex()));
    return edge;
  }

  private List<Corner> remaining(List<Corner> ring) {
    List<Corner> corners = new ArrayList<>(ring);
    // The edge that takes in the first edge stays first.
    while (removed.get(corners.get(0).vertex())) {
      Collections.rotate(corners, 1);
    }
    corners.removeIf(corner -> removed.get(corner.vertex()));
    return corners;
  }
}
