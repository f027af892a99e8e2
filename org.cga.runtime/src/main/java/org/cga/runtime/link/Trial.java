package org.cga.runtime.link;

import org.cga.runtime.ShapeNode;
import org.cga.runtime.program.Term;

/**
 * Steers a program that is linked to ask what other numbers would do, without compiling again. Its
 * trace records the floats that are written out too. The deriving threads call it.
 */
public interface Trial {
  /** The value that a float has, each time that it is evaluated. */
  double valueOf(Term.Literal number);

  /** Whether a shape's rule runs. If not, the shape ends as in NIL. */
  boolean applies(ShapeNode shape);
}
