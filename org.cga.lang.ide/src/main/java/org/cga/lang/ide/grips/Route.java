package org.cga.lang.ide.grips;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;

/** The way from the root to a shape, which also leads through other derivations of one text. */
record Route(List<Turn> turns) {
  /** The child that one place in the text made after so many others. */
  record Turn(SourceSpan span, int earlier) {
    Optional<ShapeNode> from(ShapeNode parent) {
      return madeAt(span, parent).skip(earlier).findFirst();
    }
  }

  static Route to(ShapeNode shape) {
    List<Turn> turns = new ArrayList<>();
    for (ShapeNode at = shape; at.parent().isPresent(); at = at.parent().get()) {
      turns.add(new Turn(at.span(), madeAt(at.span(), at.parent().get()).toList().indexOf(at)));
    }
    Collections.reverse(turns);
    return new Route(turns);
  }

  private static Stream<ShapeNode> madeAt(SourceSpan span, ShapeNode parent) {
    return parent.children().stream().filter(child -> child.span().equals(span));
  }

  Optional<ShapeNode> endIn(Model model) {
    Optional<ShapeNode> at = model.tree();
    for (Turn turn : turns) {
      at = at.flatMap(turn::from);
    }
    return at;
  }

  /** Whether it leads through a shape, given that it leads through the parent. */
  boolean passes(ShapeNode shape) {
    int depth = 0;
    for (ShapeNode at = shape; at.parent().isPresent(); at = at.parent().get()) {
      depth++;
    }
    return depth == 0
        || (depth <= turns.size()
            && turns.get(depth - 1).span.equals(shape.span())
            && turns.get(depth - 1).from(shape.parent().get()).equals(Optional.of(shape)));
  }
}
