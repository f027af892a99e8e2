package org.cga.preview.internal.hierarchy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.cga.runtime.ShapeNode;

/**
 * What a filter leaves of the shape tree: the shapes whose symbol has its text, and those above.
 */
final class Pruning {
  static final Pruning NONE = new Pruning(Map.of(), "");

  private final String text;
  private final List<ShapeNode> matches = new ArrayList<>();
  private final Set<ShapeNode> kept = Collections.newSetFromMap(new IdentityHashMap<>());

  /** An empty text leaves everything. Letter case does not count. */
  Pruning(Map<String, List<ShapeNode>> bySymbol, String text) {
    this.text = text.toLowerCase(Locale.ROOT);
    if (isOn()) {
      new TreeMap<>(bySymbol)
          .forEach((symbol, shapes) -> matches.addAll(isMatch(symbol) ? shapes : List.of()));
    }
    for (ShapeNode match : matches) {
      Optional<ShapeNode> next = Optional.of(match);
      while (next.isPresent() && kept.add(next.get())) {
        next = next.get().parent();
      }
    }
  }

  boolean isOn() {
    return !text.isEmpty();
  }

  boolean isMatch(String symbol) {
    return symbol.toLowerCase(Locale.ROOT).contains(text);
  }

  List<ShapeNode> matches() {
    return matches;
  }

  List<ShapeNode> keptOf(List<ShapeNode> shapes) {
    return isOn() ? shapes.stream().filter(kept::contains).toList() : shapes;
  }

  /** At any depth, the nearest first. */
  List<ShapeNode> matchesBelow(ShapeNode top) {
    List<ShapeNode> found = new ArrayList<>();
    Deque<ShapeNode> waiting = new ArrayDeque<>(keptOf(top.children()));
    while (!waiting.isEmpty()) {
      ShapeNode shape = waiting.poll();
      if (isMatch(shape.symbol())) {
        found.add(shape);
      }
      waiting.addAll(keptOf(shape.children()));
    }
    return found;
  }
}
