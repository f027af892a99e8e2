package org.cga.preview.internal.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.ShapeNode;

/**
 * Finds the shapes of one tree again in the next. Two shapes match if their parents do and each is
 * the nth child with its symbol, so a match survives the insertion of other rules beside it.
 */
public final class ShapeMatcher {
  private final IdentityHashMap<ShapeNode, Optional<ShapeNode>> matches = new IdentityHashMap<>();

  private final DerivedModel from;
  private final DerivedModel to;

  public ShapeMatcher(DerivedModel from, DerivedModel to) {
    this.from = from;
    this.to = to;
  }

  public Optional<ShapeNode> match(ShapeNode old) {
    for (ShapeNode step : ShapeTrees.pathTo(old)) {
      if (step.parent().isEmpty()) {
        matches.computeIfAbsent(step, this::matchRoot);
      } else if (!matches.containsKey(step)) {
        ShapeNode parent = step.parent().get();
        Optional<ShapeNode> newParent = matches.getOrDefault(parent, Optional.empty());
        pair(parent.children(), newParent.map(ShapeNode::children).orElse(List.of()));
      }
    }
    return matches.getOrDefault(old, Optional.empty());
  }

  /** Initial shapes match by their keys. The only one matches the only one, such as another lot. */
  private Optional<ShapeNode> matchRoot(ShapeNode root) {
    boolean isOnly = from.shapes().size() == 1 && to.shapes().size() == 1;
    return from.initialShapeOf(root)
        .flatMap(old -> isOnly ? Optional.of(to.shapes().get(0)) : to.find(old.key()))
        .flatMap(shape -> shape.model().tree());
  }

  private void pair(List<ShapeNode> oldSiblings, List<ShapeNode> newSiblings) {
    Map<String, Deque<ShapeNode>> unpaired = new HashMap<>();
    for (ShapeNode shape : newSiblings) {
      unpaired.computeIfAbsent(shape.symbol(), symbol -> new ArrayDeque<>()).add(shape);
    }
    for (ShapeNode shape : oldSiblings) {
      matches.put(shape, Optional.ofNullable(unpaired.get(shape.symbol())).map(Deque::poll));
    }
  }
}
