package org.cga.runtime.catalog;

import org.cga.runtime.value.ValueType;

/** What follows the arguments of a built-in in braces. {@link Block} is the compiled content. */
public sealed interface BlockForm {
  BlockForm NONE = new None();

  /** No block. */
  record None() implements BlockForm {}

  /**
   * {@code { size : operations | ... }*}, nested at will. In the perimeter form each part has a
   * depth after its size, and {@code { remainder : operations }} follows.
   */
  record Sizes(boolean perimeter) implements BlockForm {}

  /**
   * {@code { selector : operations | ... }}, also with {@code =} and {@code =:}. Where conditions
   * are allowed, a selector may be an index or any bool expression that uses these selectors.
   */
  record Branches(Selectors selectors, boolean allowsConditions) implements BlockForm {}

  /** As {@link Branches} with conditions, but each branch has an expression of this type. */
  record ValueBranches(Selectors selectors, ValueType type) implements BlockForm {}

  /** {@code { operations | ... }} with this many sequences. */
  record Sequences(int least, int most) implements BlockForm {}
}
