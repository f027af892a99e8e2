package org.cga.runtime.closure;

import java.util.List;
import java.util.Optional;

/** The compiled content of the braces after a built-in. Each fits one {@link BlockForm}. */
public sealed interface Block {
  Block NONE = new Sequences(List.of());

  /** A split pattern, and in the perimeter form what is done with the remainder. */
  record Sizes(SplitPattern.Group pattern, Optional<Body> remainder) implements Block {}

  /** Selectors with operations. */
  record Branches(List<Branch<Body>> branches) implements Block {}

  /** Selectors with expressions. */
  record ValueBranches(List<Branch<Expression>> branches) implements Block {}

  /** Plain sequences of operations. */
  record Sequences(List<Body> bodies) implements Block {}
}
