package org.cga.runtime.geometry.spatial;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;

/** Numbers positions, and gives those within a tolerance of an earlier one its number. */
public final class VertexPool {
  /** Cells are so many tolerances wide, so that most searches look into just one. */
  private static final double CELL_TOLERANCES = 37;

  private final double tolerance;
  private final List<Vec3> positions = new ArrayList<>();
  private final Map<Cell, List<Integer>> cells = new HashMap<>();

  private record Cell(long x, long y, long z) {}

  public VertexPool(double tolerance) {
    this.tolerance = tolerance;
  }

  /** The mesh with the vertices joined that lie within the tolerance. Faces may degenerate. */
  public static Mesh welded(Mesh mesh, double tolerance) {
    VertexPool pool = new VertexPool(tolerance);
    int[] joined = mesh.positions().stream().mapToInt(pool::add).toArray();
    MeshBuilder builder = new MeshBuilder();
    pool.positions.forEach(builder::addVertex);
    for (int vertex = 0; vertex < joined.length; vertex++) {
      builder.tagVertex(joined[vertex], mesh.vertexTags(vertex));
    }
    UnaryOperator<Corner> rejoined = corner -> corner.withVertex(joined[corner.vertex()]);
    mesh.faces().forEach(face -> builder.addFace(face.mapCorners(rejoined)));
    mesh.looseEdges().forEach(edge -> builder.addLooseEdge(edge.mapCorners(rejoined)));
    mesh.loosePoints().forEach(point -> builder.addLoosePoint(rejoined.apply(point)));
    return builder.build();
  }

  public double tolerance() {
    return tolerance;
  }

  public int size() {
    return positions.size();
  }

  public Vec3 position(int vertex) {
    return positions.get(vertex);
  }

  /** The number of the nearest position within the tolerance, or a new one. */
  public int add(Vec3 position) {
    Cell low = cellOf(position.minus(Vec3.ONE.times(tolerance)));
    Cell high = cellOf(position.plus(Vec3.ONE.times(tolerance)));
    int nearest = positions.size();
    double least = tolerance;
    for (long x = 0; x <= high.x - low.x; x++) {
      for (long y = 0; y <= high.y - low.y; y++) {
        for (long z = 0; z <= high.z - low.z; z++) {
          Cell cell = new Cell(low.x + x, low.y + y, low.z + z);
          for (int vertex : cells.getOrDefault(cell, List.of())) {
            double distance = positions.get(vertex).distanceTo(position);
            if (distance <= least) {
              nearest = vertex;
              least = distance;
            }
          }
        }
      }
    }
    if (nearest == positions.size()) {
      positions.add(position);
      cells.computeIfAbsent(cellOf(position), unused -> new ArrayList<>(1)).add(nearest);
    }
    return nearest;
  }

  private Cell cellOf(Vec3 position) {
    Vec3 inCells = position.times(1 / (CELL_TOLERANCES * tolerance));
    return new Cell(Math.round(inCells.x()), Math.round(inCells.y()), Math.round(inCells.z()));
  }
}
