package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;

/** Marks on the facets of two operands where they meet, and pools the points that this needs. */
final class Imprinter {
  private final VertexPool pool;
  private final double tolerance;

  private Imprinter(VertexPool pool) {
    this.pool = pool;
    this.tolerance = pool.tolerance();
  }

  static void imprint(List<Facet> first, List<Facet> second, VertexPool pool) {
    Imprinter imprinter = new Imprinter(pool);
    BoxTree<Facet> others =
        new BoxTree<>(second.stream().filter(facet -> !facet.isThin()).toList(), Facet::bounds);
    for (Facet facet : first) {
      if (!facet.isThin()) {
        others.near(facet.bounds(), pool.tolerance()).forEach(it -> imprinter.meet(facet, it));
      }
    }
    first.forEach(imprinter::poolCrossings);
    second.forEach(imprinter::poolCrossings);
  }

  private void meet(Facet one, Facet other) {
    if (one.holdsInPlane(other, tolerance) || other.holdsInPlane(one, tolerance)) {
      overlay(one, other);
      overlay(other, one);
      return;
    }
    List<Vec3> stations = new ArrayList<>();
    if (!addStations(one, other, stations) || !addStations(other, one, stations)) {
      return;
    }
    Vec3 along = one.normal().cross(other.normal());
    stations.sort(Comparator.comparingDouble(along::dot));
    for (int index = 1; index < stations.size(); index++) {
      Vec3 start = stations.get(index - 1);
      Vec3 end = stations.get(index);
      Vec3 middle = start.towards(end, 0.5);
      if (start.distanceTo(end) > tolerance && one.covers(middle) && other.covers(middle)) {
        DirectedEdge line = new DirectedEdge(pool.add(start), pool.add(end));
        mark(one, line);
        mark(other, line);
      }
    }
  }

  private void overlay(Facet facet, Facet other) {
    facet.coplanar().add(other);
    for (DirectedEdge edge : other.edges()) {
      if (BoxTree.meet(edge.bounds(pool), facet.bounds(), tolerance)) {
        mark(facet, edge);
      }
    }
  }

  private static void mark(Facet facet, DirectedEdge line) {
    if (line.start() != line.end()) {
      facet.marks().add(line.undirected());
    }
  }

  /** Adds the points where a facet's edges meet another's plane. False if there are too few. */
  private boolean addStations(Facet facet, Facet cutter, List<Vec3> stations) {
    int before = stations.size();
    for (DirectedEdge edge : facet.edges()) {
      if (Math.abs(cutter.heightOf(pool.position(edge.start()))) <= tolerance) {
        stations.add(pool.position(edge.start()));
      }
      // The faces on both sides of the edge must compute the very same point.
      Vec3 start = pool.position(edge.undirected().start());
      Vec3 end = pool.position(edge.undirected().end());
      double startHeight = cutter.heightOf(start);
      double endHeight = cutter.heightOf(end);
      if (areOpposite(startHeight, endHeight)) {
        stations.add(start.towards(end, startHeight / (startHeight - endHeight)));
      }
    }
    return stations.size() - before >= 2;
  }

  private boolean areOpposite(double one, double other) {
    return Math.min(one, other) < -tolerance && Math.max(one, other) > tolerance;
  }

  /** Pools the points where a facet's marks cross each other or its edges. */
  private void poolCrossings(Facet facet) {
    if (facet.marks().isEmpty()) {
      return;
    }
    List<DirectedEdge> lines = facet.edges();
    lines.addAll(facet.marks());
    BoxTree<DirectedEdge> tree = new BoxTree<>(lines, line -> line.bounds(pool));
    for (DirectedEdge mark : facet.marks()) {
      for (DirectedEdge line : tree.near(mark.bounds(pool), tolerance)) {
        double start = sideways(facet, mark, line.start());
        double end = sideways(facet, mark, line.end());
        if (areOpposite(start, end)
            && areOpposite(
                sideways(facet, line, mark.start()), sideways(facet, line, mark.end()))) {
          pool.add(
              pool.position(line.start())
                  .towards(pool.position(line.end()), start / (start - end)));
        }
      }
    }
  }

  /** How far a vertex lies to the left of a line, in the facet's plane. */
  private double sideways(Facet facet, DirectedEdge line, int vertex) {
    Vec3 start = pool.position(line.start());
    Vec3 left = facet.normal().cross(pool.position(line.end()).minus(start)).normalized();
    return left.dot(pool.position(vertex).minus(start));
  }
}
