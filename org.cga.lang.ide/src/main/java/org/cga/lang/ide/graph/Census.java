package org.cga.lang.ide.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;

/** The shapes that each node of a graph took, and that each successor made. */
public final class Census {
  public static final Census NONE = new Census();

  /** How many shapes of a node are compared in the choice of its specimen. */
  private static final int CANDIDATES = 24;

  private final Map<String, List<ShapeNode>> taken = new HashMap<>();
  private final Map<Port, List<ShapeNode>> made = new HashMap<>();

  /** A shape of a node, with the leaves that came of it. */
  public record Specimen(ShapeNode shape, List<ShapeNode> leaves) {}

  private Census() {}

  /** The trees must have been derived from the text that the graph shows. */
  public static Census of(RuleGraph graph, List<ShapeNode> roots) {
    Census census = new Census();
    Places places = new Places(graph);
    Deque<ShapeNode> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      ShapeNode shape = waiting.remove();
      Optional<Port> port = places.portOf(shape);
      port.ifPresent(it -> census.made.computeIfAbsent(it, any -> new ArrayList<>()).add(shape));
      places
          .nodeOf(shape, port)
          .ifPresent(id -> census.taken.computeIfAbsent(id, any -> new ArrayList<>()).add(shape));
      waiting.addAll(shape.children());
    }
    return census;
  }

  public boolean isEmpty() {
    return taken.isEmpty();
  }

  public List<ShapeNode> takenBy(String node) {
    return Collections.unmodifiableList(taken.getOrDefault(node, List.of()));
  }

  public List<ShapeNode> madeAt(Port port) {
    return Collections.unmodifiableList(made.getOrDefault(port, List.of()));
  }

  /**
   * What shows best what a node makes: of some of its shapes, the broadest with the most leaves.
   */
  public Optional<Specimen> specimenOf(String node) {
    List<ShapeNode> shapes = takenBy(node);
    int count = Math.min(CANDIDATES, shapes.size());
    return IntStream.range(0, count)
        .mapToObj(index -> shapes.get((int) ((long) index * shapes.size() / count)))
        .map(shape -> new Specimen(shape, leavesOf(shape)))
        .filter(specimen -> !specimen.leaves.isEmpty())
        .max(
            Comparator.comparingInt((Specimen specimen) -> specimen.leaves.size())
                .thenComparingDouble(specimen -> breadthOf(specimen.shape)));
  }

  /** The middle one of its three sizes, which is small for a sliver. */
  private static double breadthOf(ShapeNode shape) {
    Vec3 size = shape.scopeSize();
    return DoubleStream.of(size.x(), size.y(), size.z()).map(Math::abs).sorted().toArray()[1];
  }

  private static List<ShapeNode> leavesOf(ShapeNode shape) {
    List<ShapeNode> leaves = new ArrayList<>();
    Deque<ShapeNode> waiting = new ArrayDeque<>(List.of(shape));
    while (!waiting.isEmpty()) {
      ShapeNode next = waiting.remove();
      if (next.isLeaf()) {
        leaves.add(next);
      }
      waiting.addAll(next.children());
    }
    return leaves;
  }
}
