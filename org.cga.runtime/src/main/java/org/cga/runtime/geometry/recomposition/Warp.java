package org.cga.runtime.geometry.recomposition;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.geometry.triangulation.Triangulator;

/** Takes the points of a deformed mesh back to where they were. */
public final class Warp {
  private final Mesh deformed;
  private final List<Vec3> before;

  /** The mesh's edges and triangles, as the indices of their vertices. */
  private final BoxTree<List<Integer>> cells;

  public Warp(Mesh deformed, List<Vec3> before) {
    this.deformed = deformed;
    this.before = before;
    List<List<Integer>> all = new ArrayList<>();
    IntStream.range(0, before.size()).forEach(vertex -> all.add(List.of(vertex)));
    Topology.of(deformed).edges().forEach(edge -> all.add(List.of(edge.start(), edge.end())));
    for (Face face : deformed.faces()) {
      for (Face triangle : Triangulator.triangles(deformed, face)) {
        all.add(triangle.outline().stream().map(Corner::vertex).toList());
      }
    }
    cells =
        new BoxTree<>(
            all, cell -> Bounds.of(cell.stream().map(deformed.positions()::get).toList()));
  }

  /** A point that is not on the mesh has not moved. */
  public Vec3 undo(Vec3 point) {
    for (List<Integer> cell : cells.near(new Bounds(point, point), Tolerances.SAME_POINT)) {
      List<Double> weights = weights(cell.stream().map(deformed.positions()::get).toList(), point);
      boolean isWithin = weights.stream().allMatch(weight -> weight >= 0);
      if (isWithin
          && mix(deformed.positions(), cell, weights).distanceTo(point) <= Tolerances.SAME_POINT) {
        return mix(before, cell, weights);
      }
    }
    return point;
  }

  /** Barycentric coordinates; nan for a cell that has collapsed. */
  private static List<Double> weights(List<Vec3> corners, Vec3 point) {
    if (corners.size() == 1) {
      return List.of(1.0);
    }
    Vec3 offset = point.minus(corners.get(0));
    Vec3 first = corners.get(1).minus(corners.get(0));
    if (corners.size() == 2) {
      double share = offset.dot(first) / first.dot(first);
      return List.of(1 - share, share);
    }
    Vec3 second = corners.get(2).minus(corners.get(0));
    Vec3 normal = first.cross(second);
    double ofFirst = offset.cross(second).dot(normal) / normal.dot(normal);
    double ofSecond = first.cross(offset).dot(normal) / normal.dot(normal);
    return List.of(1 - ofFirst - ofSecond, ofFirst, ofSecond);
  }

  private static Vec3 mix(List<Vec3> positions, List<Integer> cell, List<Double> weights) {
    Vec3 sum = Vec3.ZERO;
    for (int index = 0; index < cell.size(); index++) {
      sum = sum.plus(positions.get(cell.get(index)).times(weights.get(index)));
    }
    return sum;
  }
}
