package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;

/** The vertices of a mesh that is being cut, followed by those made where edges cross the cut. */
final class CutVertices {
  private final Mesh mesh;
  private final ToDoubleFunction<Corner> heights;
  private final double tolerance;
  private final int ownCount;
  private final List<Crossing> crossings = new ArrayList<>();
  private final List<Vec3> crossingPositions = new ArrayList<>();
  private final Map<Crossing, Integer> crossingVertices = new HashMap<>();

  /** The faces on both sides of an edge share its crossing, if they agree on where it is. */
  private record Crossing(int below, int above, double share) {}

  CutVertices(Mesh mesh, ToDoubleFunction<Corner> heights, double tolerance) {
    this.mesh = mesh;
    this.heights = heights;
    this.tolerance = tolerance;
    this.ownCount = mesh.positions().size();
  }

  /** The height of one of the mesh's own corners; exactly zero within the tolerance. */
  double height(Corner corner) {
    double height = heights.applyAsDouble(corner);
    return Math.abs(height) > tolerance ? height : 0;
  }

  /** Whether a corner of the mesh or of a crossing lies on the cut. */
  boolean isOnCut(Corner corner) {
    return corner.vertex() >= ownCount || height(corner) == 0;
  }

  /** The corner where an edge passes from one side to the other. It has the edge's tags. */
  Corner crossing(Corner start, Corner end) {
    boolean rises = height(start) < 0;
    Corner below = rises ? start : end;
    Corner above = rises ? end : start;
    double share = height(below) / (height(below) - height(above));
    int vertex =
        crossingVertices.computeIfAbsent(
            new Crossing(below.vertex(), above.vertex(), share), this::add);
    return below.towards(above, share, vertex).withEdgeTags(start.edgeTags());
  }

  private int add(Crossing crossing) {
    crossings.add(crossing);
    crossingPositions.add(
        position(crossing.below).towards(position(crossing.above), crossing.share));
    return count() - 1;
  }

  /** A further vertex in the place of one that lies on the cut. */
  int duplicate(int vertex) {
    return add(new Crossing(vertex, vertex, 0));
  }

  int count() {
    return ownCount + crossings.size();
  }

  Vec3 position(int vertex) {
    return vertex < ownCount
        ? mesh.positions().get(vertex)
        : crossingPositions.get(vertex - ownCount);
  }

  Vec3 position(Corner corner) {
    return position(corner.vertex());
  }

  /** For a crossing, the end of its edge that is cut away; for any other vertex, itself. */
  int replacedBy(int vertex, HalfSpace kept) {
    if (vertex < ownCount) {
      return vertex;
    }
    Crossing crossing = crossings.get(vertex - ownCount);
    return kept == HalfSpace.BELOW ? crossing.above : crossing.below;
  }

  /** The mesh of these elements. Its vertices keep their order, crossings that of the replaced. */
  Mesh assemble(List<Face> faces, List<LooseEdge> edges, List<Corner> points, HalfSpace kept) {
    BitSet used = new BitSet(count());
    for (Face face : faces) {
      face.corners().forEach(corner -> used.set(corner.vertex()));
    }
    for (LooseEdge edge : edges) {
      used.set(edge.start().vertex());
      used.set(edge.end().vertex());
    }
    points.forEach(point -> used.set(point.vertex()));
    long[] order =
        used.stream()
            .mapToLong(vertex -> ((long) replacedBy(vertex, kept) << Integer.SIZE) + vertex)
            .sorted()
            .toArray();
    MeshBuilder builder = new MeshBuilder();
    int[] newIndex = new int[count()];
    for (long entry : order) {
      int vertex = (int) entry;
      newIndex[vertex] = builder.addVertex(position(vertex));
      builder.tagVertex(newIndex[vertex], mesh.vertexTags(vertex));
    }
    UnaryOperator<Corner> renumbered = corner -> corner.withVertex(newIndex[corner.vertex()]);
    faces.forEach(face -> builder.addFace(face.mapCorners(renumbered)));
    edges.forEach(edge -> builder.addLooseEdge(edge.mapCorners(renumbered)));
    points.forEach(point -> builder.addLoosePoint(renumbered.apply(point)));
    return builder.build();
  }
}
