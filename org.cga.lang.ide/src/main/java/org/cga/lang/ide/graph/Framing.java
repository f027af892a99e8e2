package org.cga.lang.ide.graph;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How much of a graph is shown. A large one cannot be read whole, so it starts as the neighbourhood
 * of one node.
 *
 * @param unfolded the ids of the components whose rules are nodes too
 * @param whole the author's choice, if there is one
 * @param centre whose neighbourhood is shown; by default the start rule's
 * @param kept further ids that are shown in any case
 */
public record Framing(
    Set<String> unfolded, Optional<Boolean> whole, Optional<String> centre, List<String> kept) {
  public static final Framing DEFAULT =
      new Framing(Set.of(), Optional.empty(), Optional.empty(), List.of());

  /** The time for a layout grows much faster than the number of nodes. */
  public static final int MOST_SHOWN = 400;

  private static final int MOST_SHOWN_UNASKED = 20;
  private static final int MOST_CALLERS = 6;

  /** Beyond the direct successors, a further step is taken only if it stays within so many. */
  private static final int MOST_NEIGHBOURS = 14;

  public Framing withFoldToggled(String component) {
    Set<String> ids = Set.copyOf(Sets.symmetricDifference(unfolded, Set.of(component)));
    return new Framing(ids, whole, centre, kept);
  }

  public Framing withWhole(boolean all) {
    return new Framing(unfolded, Optional.of(all), centre, kept);
  }

  public Framing around(String node, List<String> others) {
    return new Framing(unfolded, whole, Optional.of(node), List.copyOf(others));
  }

  public boolean showsAll(RuleGraph graph) {
    return graph.nodes().size() <= MOST_SHOWN
        && whole.orElse(graph.nodes().size() <= MOST_SHOWN_UNASKED);
  }

  public Optional<GraphNode> centreOf(RuleGraph graph) {
    return centre
        .flatMap(graph::node)
        .or(() -> graph.start().flatMap(graph::node))
        .or(() -> graph.nodes().stream().findFirst());
  }

  /** In source order. */
  public List<GraphNode> nodesOf(RuleGraph graph) {
    Optional<Set<String>> near =
        centreOf(graph).filter(any -> !showsAll(graph)).map(node -> neighbours(graph, node.id()));
    return graph.nodes().stream()
        .filter(node -> near.isEmpty() || near.get().contains(node.id()))
        .toList();
  }

  /** The node, its first callers, all its successors and, while they are few, theirs. */
  private Set<String> neighbours(RuleGraph graph, String id) {
    Set<String> chosen = new HashSet<>(Set.of(id));
    Set<String> ring = successorsOf(graph, chosen);
    do {
      chosen.addAll(ring);
      ring = successorsOf(graph, ring);
      ring.removeAll(chosen);
    } while (!ring.isEmpty() && chosen.size() + ring.size() <= MOST_NEIGHBOURS);
    graph.callersOf(id).stream().limit(MOST_CALLERS).forEach(caller -> chosen.add(caller.id()));
    chosen.addAll(kept);
    return chosen;
  }

  private static Set<String> successorsOf(RuleGraph graph, Set<String> ids) {
    return ids.stream()
        .flatMap(id -> graph.node(id).stream())
        .flatMap(node -> graph.edgesFrom(node).stream())
        .map(Edge::target)
        .distinct()
        .limit(MOST_SHOWN)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
