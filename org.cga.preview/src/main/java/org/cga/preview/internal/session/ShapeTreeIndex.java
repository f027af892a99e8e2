package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;

/** The shapes of a model by symbol and by source, gathered once and off the UI thread. */
public final class ShapeTreeIndex {
  private final Map<String, List<ShapeNode>> bySymbol = new HashMap<>();
  private final IdentityHashMap<SourceSpan, List<ShapeNode>> bySource = new IdentityHashMap<>();
  private int depth = -1;
  private long leafFaces;

  /** The index of each tree by itself, so that a tree which stays is not walked again. */
  private final IdentityHashMap<ShapeNode, ShapeTreeIndex> parts;

  private ShapeTreeIndex(int trees) {
    parts = new IdentityHashMap<>(trees);
  }

  static ShapeTreeIndex of(List<ShapeNode> roots, List<ShapeTreeIndex> earlier) {
    ShapeTreeIndex all = new ShapeTreeIndex(roots.size());
    for (ShapeNode root : roots) {
      ShapeTreeIndex part =
          earlier.stream()
              .flatMap(index -> Stream.ofNullable(index.parts.get(root)))
              .findFirst()
              .orElseGet(() -> ofTree(root));
      all.parts.put(root, part);
      all.depth = Math.max(all.depth, part.depth);
      all.leafFaces += part.leafFaces;
      addAll(part.bySymbol, all.bySymbol);
      addAll(part.bySource, all.bySource);
    }
    return all;
  }

  private static <K> void addAll(Map<K, List<ShapeNode>> from, Map<K, List<ShapeNode>> to) {
    from.forEach((key, shapes) -> to.computeIfAbsent(key, any -> new ArrayList<>()).addAll(shapes));
  }

  private static ShapeTreeIndex ofTree(ShapeNode root) {
    ShapeTreeIndex index = new ShapeTreeIndex(0);
    for (List<ShapeNode> level = List.of(root);
        !level.isEmpty();
        level = ShapeTrees.nextLevel(level)) {
      level.forEach(index::add);
      index.depth++;
    }
    return index;
  }

  private void add(ShapeNode shape) {
    bySymbol.computeIfAbsent(shape.symbol(), symbol -> new ArrayList<>()).add(shape);
    if (shape.parent().isPresent()) {
      addUnder(shape.span(), shape);
    }
    leafFaces += shape.isLeaf() ? shape.mesh().faces().size() : 0;
    shape.ruleSpan().ifPresent(rule -> addUnder(rule, shape));
  }

  private void addUnder(SourceSpan span, ShapeNode shape) {
    bySource.computeIfAbsent(span, key -> new ArrayList<>()).add(shape);
  }

  /** The number of steps from a root to the deepest shape. */
  public int depth() {
    return Math.max(depth, 0);
  }

  public long leafFaces() {
    return leafFaces;
  }

  public Map<String, List<ShapeNode>> bySymbol() {
    return Collections.unmodifiableMap(bySymbol);
  }

  /** The shapes that a rule was applied to. */
  public List<ShapeNode> of(SourceSpan rule) {
    return Collections.unmodifiableList(bySource.getOrDefault(rule, List.of()));
  }

  /**
   * The shapes of the narrowest source around a place: on a symbol those that it made, elsewhere in
   * a rule those that the rule was applied to.
   */
  List<ShapeNode> at(Path file, int offset) {
    List<SourceSpan> around =
        bySource.keySet().stream()
            .filter(span -> span.offset() <= offset && offset <= span.offset() + span.length())
            .filter(span -> Locations.of(span.file().uri()).equals(Optional.of(file)))
            .toList();
    int narrowest = around.stream().mapToInt(SourceSpan::length).min().orElse(0);
    // A file that is imported twice has each of its spans twice.
    return around.stream()
        .filter(span -> span.length() == narrowest)
        .flatMap(span -> bySource.get(span).stream())
        .distinct()
        .toList();
  }
}
