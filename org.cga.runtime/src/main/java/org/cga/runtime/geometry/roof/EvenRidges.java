package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;

/**
 * Heights for the nodes of a roof that put all its ridges on one level, at the price of warped
 * faces. The ends of ridges are the nodes where the faces of three facades meet; a node on a crease
 * between two facades stays in line with that crease's ends.
 */
final class EvenRidges {
  private final Skeleton skeleton;
  private final List<BitSet> facadesAtNode = new ArrayList<>();

  EvenRidges(Skeleton skeleton, IntUnaryOperator facadeOfEdge) {
    this.skeleton = skeleton;
    skeleton.nodes().forEach(node -> facadesAtNode.add(new BitSet()));
    for (Skeleton.Face face : skeleton.faces()) {
      int facade = facadeOfEdge.applyAsInt(face.edge());
      face.rings().forEach(ring -> ring.forEach(node -> facadesAt(node).set(facade)));
    }
  }

  /** The average height of the ends of the ridges. */
  double level() {
    return skeleton.nodes().stream()
        .filter(this::endsRidge)
        .mapToDouble(Node::time)
        .average()
        .orElse(skeleton.duration());
  }

  /** The height of each node, by its number, with the ridges at {@code level}. */
  double[] heights(double level) {
    return skeleton.nodes().stream().mapToDouble(node -> height(node, level)).toArray();
  }

  private double height(Node node, double level) {
    if (node.time() == 0) {
      return 0;
    }
    if (endsRidge(node)) {
      return level;
    }
    List<Node> ends = new ArrayList<>();
    for (Node other : skeleton.nodes()) {
      if ((other.time() == 0 || endsRidge(other)) && isOnCreaseOf(node, other)) {
        ends.add(other);
      }
    }
    ends.sort(Comparator.comparingDouble(end -> end.position().distanceTo(node.position())));
    for (Node end : ends) {
      Vec2 toNearest = ends.get(0).position().minus(node.position());
      Vec2 toEnd = end.position().minus(node.position());
      if (toNearest.dot(toEnd) < 0) {
        double share = toNearest.length() / (toNearest.length() + toEnd.length());
        return (1 - share) * height(ends.get(0), level) + share * height(end, level);
      }
    }
    return Math.min(node.time(), level);
  }

  private boolean isOnCreaseOf(Node node, Node other) {
    return facadesAt(node).stream().allMatch(facadesAt(other)::get);
  }

  private boolean endsRidge(Node node) {
    return node.time() > 0 && facadesAt(node).cardinality() >= 3;
  }

  private BitSet facadesAt(Node node) {
    return facadesAtNode.get(node.number());
  }
}
