package org.cga.runtime.closure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.program.SizeMode;

/** The sizes in the block of a split. */
public sealed interface SplitPattern {
  /** {@code size : operations}, with a depth between them in the perimeter form. */
  record Part(SizeMode mode, Expression size, Optional<Expression> depth, Body body)
      implements SplitPattern {}

  /**
   * <code>{ ... }</code>, with a star if it repeats.
   *
   * @param parts the parts at any depth, in the order in which they are written
   */
  record Group(
      List<SplitPattern> elements, boolean repeats, List<Part> parts, boolean hasConstantSizes)
      implements SplitPattern {
    public Group(List<SplitPattern> elements, boolean repeats) {
      this(elements, repeats, elements.stream().flatMap(Group::partsOf).toList());
    }

    private Group(List<SplitPattern> elements, boolean repeats, List<Part> parts) {
      this(
          elements, repeats, parts, parts.stream().allMatch(part -> part.size instanceof Constant));
    }

    private static Stream<Part> partsOf(SplitPattern element) {
      return element instanceof Group group ? group.parts.stream() : Stream.of((Part) element);
    }
  }
}
