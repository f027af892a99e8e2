package org.cga.lang.ide.graph;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.source.Finding;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.Diagnostic;

/** One version of a rule file as a graph. Immutable. */
public final class RuleGraph {
  private final List<SourceText> texts;
  private final Set<String> unfolded;
  private final Map<String, GraphNode> nodes;
  private final Optional<String> start;
  private final Optional<Diagnostic> error;
  private final boolean isWhole;
  private final List<Edge> edges = new ArrayList<>();
  private final Map<String, List<Edge>> incoming = new HashMap<>();

  private RuleGraph(RuleUnit unit, Set<String> unfolded) {
    this.unfolded = Set.copyOf(unfolded);
    texts = textsOf(unit);
    nodes = new GraphReader(unfolded).read(unit);
    start = GraphReader.startOf(unit).filter(nodes::containsKey);
    error =
        Analysis.of(unit).findings().stream()
            .filter(Finding::isError)
            .findFirst()
            .map(found -> found.unit().source().diagnostic(found.problem()));
    isWhole = unit.closure().stream().allMatch(it -> it.firstSyntaxFailure().isEmpty());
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
    return new RuleGraph(unit, unfolded);
  }

  /** Whether reading this unit would give the same graph again. */
  public boolean isOf(RuleUnit unit, Set<String> unfoldedNow) {
    return texts.equals(textsOf(unit)) && unfolded.equals(unfoldedNow);
  }

  private static List<SourceText> textsOf(RuleUnit unit) {
    return unit.closure().stream().map(RuleUnit::source).toList();
  }

  /** The first one in the file or its imports. */
  public Optional<Diagnostic> error() {
    return error;
  }

  /** False if a syntax error may have hidden a definition. */
  public boolean isWhole() {
    return isWhole;
  }

  public SourceText source() {
    return texts.get(0);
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
    return edgesTo(id).stream()
        .map(edge -> edge.source().node())
        .distinct()
        .map(nodes::get)
        .toList();
  }

  /** Whether its file imports this one, directly or not. */
  public boolean imports(URI file) {
    return texts.stream().skip(1).anyMatch(text -> text.file().uri().equals(file));
  }

  /** Its file's text, then that of each unfolded import. */
  public List<SourceText> sources() {
    return Stream.concat(Stream.of(source()), nodes.values().stream().map(GraphNode::source))
        .distinct()
        .toList();
  }

  /** The rule or import that is defined around a place in a text. */
  public Optional<GraphNode> definedAt(SourceText text, int offset) {
    return nodes.values().stream()
        .filter(
            node -> node.kind() == GraphNode.Kind.RULE || node.kind() == GraphNode.Kind.COMPONENT)
        .filter(node -> node.source().equals(text))
        .filter(node -> node.span().start() <= offset && offset <= node.span().end())
        .findFirst();
  }
}
