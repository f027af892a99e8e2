package org.cga.runtime.internal.program;

import java.util.List;
import java.util.Optional;

/** The sizes in the block of a split. */
public sealed interface SplitPattern {
  /** {@code size : operations}, with a depth between them in the perimeter form. */
  record Part(SizeMode mode, Expression size, Optional<Expression> depth, Body body)
      implements SplitPattern {}

  /** <code>{ ... }</code>, with a star if it repeats. */
  record Group(List<SplitPattern> elements, boolean repeats) implements SplitPattern {}
}
