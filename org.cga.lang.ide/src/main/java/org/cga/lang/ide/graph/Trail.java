package org.cga.lang.ide.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The way that a shape took through a graph: the ids of its nodes, in order, and the lines. */
public record Trail(List<String> nodes, Set<Port> ports) {
  public static final Trail NONE = new Trail(List.of(), Set.of());

  /** The node in which it ends. */
  public Optional<String> end() {
    return nodes.isEmpty() ? Optional.empty() : Optional.of(nodes.get(nodes.size() - 1));
  }
}
