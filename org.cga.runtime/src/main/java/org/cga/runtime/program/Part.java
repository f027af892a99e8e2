package org.cga.runtime.program;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Any part of a program's tree. Parts are immutable, and equal if their content is. */
public sealed interface Part extends Serializable
    permits CompiledFile,
        CompiledFile.Import,
        Definition,
        Definition.Variant,
        AttributeOverride,
        Statement,
        Term,
        BuiltinUse,
        BuiltinUse.Argument,
        BlockContent,
        BlockContent.Branch,
        BlockContent.Piece {
  /** The parts directly below, in the order in which they are written. */
  default List<? extends Part> children() {
    return List.of();
  }

  /** Visits this part and all below it, each before its children, at any depth. */
  default void walk(Consumer<Part> visitor) {
    Deque<Part> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Part part = waiting.pop();
      visitor.accept(part);
      List<? extends Part> children = part.children();
      for (int index = children.size() - 1; index >= 0; index--) {
        waiting.push(children.get(index));
      }
    }
  }
}
