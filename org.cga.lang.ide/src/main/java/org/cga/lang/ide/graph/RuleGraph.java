package org.cga.lang.ide.graph;

/** One version of a rule file as a graph. Immutable. */
public final class RuleGraph {
  private final SourceText source;
  private final Map<String, GraphNode> nodes;
  private final Optional<String> start;
  private final Set<URI> imported;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, List<Edge>> incoming = new HashMap<>();

  RuleGraph(
      SourceText source, Map<String, GraphNode> nodes, Optional<String> start, Set<URI> imported) {
    this.source = source;
    this.nodes = nodes;
    this.start = start;
    this.imported = imported;
    for (GraphNode node : nodes.values()) {
      for (Edge edge : edgesFrom(node)) {
        edges.add(edge);
        incoming.computeIfAbsent(edge.target(), any -> new ArrayList<>()).add(edge);
      }
    }
  }

  /**
   * Definitions with syntax errors are left out.
   *
   * @param unfolded the ids of the components whose rules are nodes too
   */
  public static RuleGraph of(RuleUnit unit, Set<String> unfolded) {
    return new GraphReader(unfolded).read(unit);
  }

  public SourceText source() {
    return source;
  }

  /** In source order. */
  public Collection<GraphNode> nodes() {
    return Collections.unmodifiableCollection(nodes.values());
  }

  public Optional<GraphNode> node(String id) {
    return Optional.ofNullable(nodes.get(id));
  }

  /** The id of the start rule, or else of the first one. */
  public Optional<String> start() {
    return start;
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  public List<Edge> edgesTo(String id) {
    return Collections.unmodifiableList(incoming.getOrDefault(id, List.of()));
  }

  public List<Edge> edgesFrom(GraphNode node) {
    List<Edge> outgoing = new ArrayList<>();
    for (int line = 0; line < node.lines().size(); line++) {
      Port port = new Port(node.id(), line);
      node.lines()
          .get(line)
          .target()
          .filter(nodes::containsKey)
          .ifPresent(target -> outgoing.add(new Edge(port, target)));
    }
    return outgoing;
  }

  /** The nodes that lead to one, each once. */
  public List<GraphNode> callersOf(String id) {
    return edgesTo(id).stream().map(edge -> edge.source().node()).distinct().map(nodes::get).toList();
  }

  /** Whether its file imports this one, directly or not. */
  public boolean imports(URI file) {
    return imported.contains(file);
  }

  /** Its file's text, then that of each unfolded import. */
  public List<SourceText> sources() {
    return Stream.concat(Stream.of(source), nodes.values().stream().map(GraphNode::source))
        .distinct()
        .toList();
  }

  /** The rule or import that is defined around a place in a text. */
  public Optional<GraphNode> definedAt(SourceText text, int offset) {
    return nodes.values().stream()
        .filter(node -> node.kind() == GraphNode.Kind.RULE || node.kind() == GraphNode.Kind.COMPONENT)
        .filter(node -> node.source().equals(text))
        .filter(node -> node.span().start() <= offset && offset <= node.span().end())
        .findFirst();
  }
}
