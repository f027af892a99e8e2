package org.cga.runtime.geometry.csg;

/** Where a piece of one operand's surface lies with respect to the other operand. */
enum Containment {
  OUTSIDE,
  INSIDE,
  /** On its surface, and facing the same way. */
  ALONG,
  /** On its surface, and facing the opposite way. */
  AGAINST
}
