package org.cga.preview.internal.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.ShapeNode;

/** Walks over shape trees. None recurses, since rules may nest thousands deep. */
public final class ShapeTrees {
  private ShapeTrees() {}

  /** The root, and so on down to the shape itself. */
  public static List<ShapeNode> pathTo(ShapeNode shape) {
    List<ShapeNode> path = new ArrayList<>();
    for (Optional<ShapeNode> at = Optional.of(shape); at.isPresent(); at = at.get().parent()) {
      path.add(at.get());
    }
    Collections.reverse(path);
    return path;
  }

  /**
   * The model after so many steps: the shapes at that depth, and the leaves above it.
   *
   * @param unfinished whether the derivation broke off, so that any shape without children counts
   */
  public static List<ShapeNode> frontier(ShapeNode root, int depth, boolean unfinished) {
    List<ShapeNode> shown = new ArrayList<>();
    List<ShapeNode> level = List.of(root);
    for (int step = 0; step < depth && !level.isEmpty(); step++) {
      level.stream()
          .filter(shape -> unfinished ? shape.children().isEmpty() : shape.isLeaf())
          .forEach(shown::add);
      level = nextLevel(level);
    }
    shown.addAll(level);
    return shown;
  }

  /** The children of all these shapes. */
  static List<ShapeNode> nextLevel(List<ShapeNode> level) {
    List<ShapeNode> next = new ArrayList<>();
    level.forEach(shape -> next.addAll(shape.children()));
    return next;
  }
}
