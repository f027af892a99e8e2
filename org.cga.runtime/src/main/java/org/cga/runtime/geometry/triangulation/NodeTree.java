package org.cga.runtime.geometry.triangulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.cga.runtime.geometry.Vec2;

/**
 * Finds the nodes in a part of the plane, so that no step need look at all of them. It may offer
 * more than were asked for, but none that is removed. A node is in one tree at a time.
 */
final class NodeTree {
  private static final int LEAF_SIZE = 12;

  private static final Comparator<Candidate> NEAREST_FIRST =
      Comparator.comparingDouble(Candidate::distance).thenComparingInt(Candidate::serial);

  private final Branch root;

  /** A branch, which goes before the nodes that are as far away, or else a node. */
  private record Candidate(double distance, int serial, Branch branch, RingNode node) {}

  /** A box with either two halves or nodes. */
  static final class Branch {
    private final Branch parent;
    private final Box box = new Box();
    private List<RingNode> nodes = List.of();
    private Branch lower;
    private Branch upper;

    private Branch(Branch parent, List<RingNode> all) {
      this.parent = parent;
      for (RingNode node : all) {
        box.cover(node.point);
      }
      if (all.size() <= LEAF_SIZE || !divide(all)) {
        nodes = new ArrayList<>(all);
        all.forEach(node -> node.leaf = this);
      }
    }

    /** Fails for nodes that all lie in one place. */
    private boolean divide(List<RingNode> all) {
      List<RingNode> below = new ArrayList<>();
      List<RingNode> above = new ArrayList<>();
      for (RingNode node : all) {
        (box.isInLowerHalf(node.point) ? below : above).add(node);
      }
      if (below.isEmpty() || above.isEmpty()) {
        return false;
      }
      lower = new Branch(this, below);
      upper = new Branch(this, above);
      return true;
    }

    /** Drops removed nodes on its way, and takes the leaves that they empty out of the boxes. */
    private boolean anyIn(Zone zone, Predicate<RingNode> test) {
      if (!zone.meets(box)) {
        return false;
      }
      if (lower != null) {
        boolean found = lower.anyIn(zone, test) || upper.anyIn(zone, test);
        box.shrinkTo(lower.box, upper.box);
        return found;
      }
      for (int index = nodes.size() - 1; index >= 0; index--) {
        if (nodes.get(index).removed) {
          nodes.remove(index);
        } else if (test.test(nodes.get(index))) {
          return true;
        }
      }
      if (nodes.isEmpty()) {
        box.clear();
      }
      return false;
    }
  }

  NodeTree(List<RingNode> nodes) {
    root = new Branch(null, nodes);
  }

  /** Adds a node that lies where another does. */
  void addCopy(RingNode copy, RingNode original) {
    copy.leaf = original.leaf;
    copy.leaf.nodes.add(copy);
  }

  /** Lets a node be found also wherever the edge that now leaves it passes. */
  void coverEdgeOf(RingNode node) {
    for (Branch branch = node.leaf; branch != null; branch = branch.parent) {
      branch.box.cover(node.next.point);
    }
  }

  boolean anyIn(Zone zone, Predicate<RingNode> test) {
    return root.anyIn(zone, test);
  }

  /** In the order in which they were made. */
  List<RingNode> allIn(Zone zone, Predicate<RingNode> test) {
    List<RingNode> found = new ArrayList<>();
    root.anyIn(
        zone,
        node -> {
          if (test.test(node)) {
            found.add(node);
          }
          return false;
        });
    found.sort(Comparator.comparingInt(node -> node.serial));
    return found;
  }

  /** The nearest that passes a test, of those not to the left of a point; of equals the oldest. */
  Optional<RingNode> nearestRightOf(Vec2 point, Predicate<RingNode> test) {
    PriorityQueue<Candidate> queue = new PriorityQueue<>(NEAREST_FIRST);
    queue.add(new Candidate(0, -1, root, null));
    while (!queue.isEmpty()) {
      Candidate next = queue.remove();
      if (next.branch == null) {
        if (!next.node.removed && test.test(next.node)) {
          return Optional.of(next.node);
        }
      } else if (next.branch.box.right >= point.x()) {
        for (RingNode node : next.branch.nodes) {
          queue.add(new Candidate(node.point.distanceTo(point), node.serial, null, node));
        }
        if (next.branch.lower != null) {
          for (Branch half : List.of(next.branch.lower, next.branch.upper)) {
            queue.add(new Candidate(half.box.distanceTo(point), -1, half, null));
          }
        }
      }
    }
    return Optional.empty();
  }
}
