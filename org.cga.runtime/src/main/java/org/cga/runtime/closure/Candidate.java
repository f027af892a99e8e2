package org.cga.runtime.closure;

import org.cga.runtime.shape.Shape;

/** A component that the selectors of a block are testing. */
public interface Candidate {
  /** The number by which an index selects it. */
  int index();

  /** Whether a selector of the block's form applies to it. */
  boolean is(Enum<?> selector);

  /** The component as a shape. It is asked for only when an expression needs it. */
  Shape shape();

  /** A selector's name as a bool expression. */
  static Expression test(Enum<?> selector) {
    return (Expression.OfBool) at -> at.candidate().is(selector);
  }
}
