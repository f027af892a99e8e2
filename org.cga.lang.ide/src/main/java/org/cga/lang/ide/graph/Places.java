package org.cga.lang.ide.graph;

import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.problem.Span;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;

/** Finds the nodes and lines of a graph by the spans that shapes have, in the same text. */
public final class Places {
  private record Place(URI file, int start, int end) {
    static Place of(SourceSpan span) {
      return new Place(span.file().uri(), span.offset(), span.offset() + span.length());
    }

    static Place of(GraphNode node, Span span) {
      return new Place(node.source().file().uri(), span.start(), span.end());
    }
  }

  private final RuleGraph graph;
  private final Map<Place, List<GraphNode>> rules = new HashMap<>();
  private final Map<Place, List<Port>> successors = new HashMap<>();

  // Millions of shapes share a few spans, and a resource's URI may be slow to make.
  private final IdentityHashMap<SourceSpan, Place> known = new IdentityHashMap<>();

  /** Not thread-safe. */
  public Places(RuleGraph graph) {
    this.graph = graph;
    for (GraphNode node : graph.nodes()) {
      if (node.kind() == GraphNode.Kind.RULE) {
        rules.computeIfAbsent(Place.of(node, node.span()), any -> new ArrayList<>()).add(node);
      }
      for (int line = 0; line < node.lines().size(); line++) {
        if (node.lines().get(line).outlet().orElse(null) instanceof Line.Successor successor) {
          successors
              .computeIfAbsent(Place.of(node, successor.call()), any -> new ArrayList<>())
              .add(new Port(node.id(), line));
        }
      }
    }
  }

  /** From the initial shape to this one. Within a folded import it stays at the import's node. */
  public Trail trailOf(ShapeNode shape) {
    Deque<ShapeNode> chain = new ArrayDeque<>();
    for (Optional<ShapeNode> at = Optional.of(shape); at.isPresent(); at = at.get().parent()) {
      chain.addFirst(at.get());
    }
    List<String> nodes = new ArrayList<>();
    Set<Port> ports = new HashSet<>();
    for (ShapeNode link : chain) {
      Optional<Port> port = portOf(link);
      port.ifPresent(ports::add);
      Stream.concat(port.map(Port::node).stream(), nodeOf(link, port).stream())
          .forEach(
              id -> {
                nodes.remove(id);
                nodes.add(id);
              });
    }
    return new Trail(List.copyOf(nodes), Set.copyOf(ports));
  }

  /** The line of a node on which a step stands. */
  public Optional<Port> lineOf(String id, SourceSpan step) {
    GraphNode node = graph.node(id).orElseThrow();
    Optional<Port> found = Optional.empty();
    if (node.source().file().uri().equals(step.file().uri())) {
      for (int line = 0; line < node.lines().size(); line++) {
        Span span = node.lines().get(line).span();
        if (span.start() <= step.offset() && step.offset() < span.end()) {
          found = Optional.of(new Port(id, line));
        }
      }
    }
    return found;
  }

  /** The successor that made a shape. */
  Optional<Port> portOf(ShapeNode shape) {
    if (shape.parent().isEmpty()) {
      return Optional.empty();
    }
    for (Port port : successors.getOrDefault(placeOf(shape.span()), List.of())) {
      if (isIn(shape.parent().get(), graph.node(port.node()).orElseThrow())) {
        return Optional.of(port);
      }
    }
    return Optional.empty();
  }

  /** The node that took a shape, given its {@link #portOf port}. */
  Optional<String> nodeOf(ShapeNode shape, Optional<Port> port) {
    Optional<Place> applied = shape.ruleSpan().map(this::placeOf);
    for (GraphNode node : applied.map(rules::get).orElse(List.of())) {
      if (isIn(shape, node)) {
        return Optional.of(node.id());
      }
    }
    return port.flatMap(it -> graph.node(it.node()).orElseThrow().lines().get(it.line()).target())
        .filter(id -> graph.node(id).isPresent());
  }

  /** A file may be imported twice, and only the symbols tell its shapes apart. */
  private static boolean isIn(ShapeNode shape, GraphNode node) {
    return node.prefix().isEmpty()
        || shape.symbol().startsWith(node.prefix())
        || shape.symbol().contains("." + node.prefix());
  }

  private Place placeOf(SourceSpan span) {
    return known.computeIfAbsent(span, Place::of);
  }
}
