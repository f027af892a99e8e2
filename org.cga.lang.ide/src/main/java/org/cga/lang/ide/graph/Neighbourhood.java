package org.cga.lang.ide.graph;

/** The few nodes around one, which are shown where the whole graph could not be read. */
public final class Neighbourhood {
  private static final int MOST_CALLERS = 6;

  /** Beyond the direct successors, a further step is taken only if it stays within so many. */
  private static final int MOST_NODES = 14;

  private Neighbourhood() {}

  /**
   * The node, its first callers, all its successors and, while they are few, theirs; in source
   * order.
   *
   * @param kept ids that are to be among them
   */
  public static List<GraphNode> of(RuleGraph graph, GraphNode centre, Collection<String> kept) {
    Set<String> chosen = new HashSet<>(Set.of(centre.id()));
    Set<String> ring = successorsOf(graph, chosen);
    do {
      chosen.addAll(ring);
      ring = successorsOf(graph, ring);
      ring.removeAll(chosen);
    } while (!ring.isEmpty() && chosen.size() + ring.size() <= MOST_NODES);
    graph.callersOf(centre.id()).stream().limit(MOST_CALLERS).forEach(it -> chosen.add(it.id()));
    chosen.addAll(kept);
    return graph.nodes().stream().filter(node -> chosen.contains(node.id())).toList();
  }

  private static Set<String> successorsOf(RuleGraph graph, Set<String> ids) {
    return ids.stream()
        .flatMap(id -> graph.node(id).stream())
        .flatMap(node -> graph.edgesFrom(node).stream())
        .map(Edge::target)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
