package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;

/** Makes one vertex of those that lie close together. */
public final class VertexMerger {
  private record Cell(long x, long y, long z) {}

  private VertexMerger() {}

  /**
   * Each vertex joins the first one within {@code distance}, which must be positive, and gives it
   * its tags. Faces, holes and loose edges that collapse or turn over are dropped.
   */
  public static Mesh merge(Mesh mesh, double distance) {
    int[] target = targets(mesh.positions(), distance);
    if (IntStream.range(0, target.length).allMatch(vertex -> target[vertex] == vertex)) {
      return mesh;
    }
    MeshBuilder builder = new MeshBuilder();
    for (int vertex = 0; vertex < target.length; vertex++) {
      builder.addVertex(mesh.positions().get(vertex));
      builder.tagVertex(target[vertex], mesh.vertexTags(vertex));
    }
    UnaryOperator<Corner> moved = corner -> corner.withVertex(target[corner.vertex()]);
    for (LooseEdge edge : mesh.looseEdges()) {
      if (target[edge.start().vertex()] != target[edge.end().vertex()]) {
        builder.addLooseEdge(edge.mapCorners(moved));
      }
    }
    mesh.loosePoints().stream().map(moved).distinct().forEach(builder::addLoosePoint);
    List<Face> faces = new ArrayList<>();
    for (Face face : mesh.faces()) {
      List<List<Corner>> rings = face.mapCorners(moved).rings();
      faces.addAll(MeshEditor.facesOf(mesh, rings, mesh.normal(face), face.surface()));
    }
    return MeshEditor.withFaces(builder.build(), faces);
  }

  private static int[] targets(List<Vec3> positions, double distance) {
    Map<Cell, List<Integer>> kept = new HashMap<>();
    int[] target = new int[positions.size()];
    for (int vertex = 0; vertex < target.length; vertex++) {
      Vec3 position = positions.get(vertex);
      target[vertex] = vertex;
      for (Cell cell : cellsAround(position, distance)) {
        for (int other : kept.getOrDefault(cell, List.of())) {
          if (other < target[vertex] && positions.get(other).distanceTo(position) <= distance) {
            target[vertex] = other;
          }
        }
      }
      if (target[vertex] == vertex) {
        kept.computeIfAbsent(cellAt(position, distance), cell -> new ArrayList<>()).add(vertex);
      }
    }
    return target;
  }

  /** Cells are twice the distance wide, so the corners of a box around a point find them all. */
  private static Set<Cell> cellsAround(Vec3 position, double distance) {
    Set<Cell> cells = new LinkedHashSet<>();
    double[] offsets = {-distance, distance};
    for (double x : offsets) {
      for (double y : offsets) {
        for (double z : offsets) {
          cells.add(cellAt(position.plus(new Vec3(x, y, z)), distance));
        }
      }
    }
    return cells;
  }

  private static Cell cellAt(Vec3 position, double distance) {
    Vec3 scaled = position.times(1 / (2.001 * distance));
    return new Cell(Math.round(scaled.x()), Math.round(scaled.y()), Math.round(scaled.z()));
  }
}
