package org.cga.runtime.geometry.csg;

/** What is kept of two operands. */
public enum SetOperation {
  UNION,
  DIFFERENCE,
  INTERSECTION;

  /** Where two faces overlap, the first operand's stands for both. */
  boolean keeps(Containment location, boolean ofFirst) {
    return switch (location) {
      case OUTSIDE -> this == UNION || (this == DIFFERENCE && ofFirst);
      case INSIDE -> this == INTERSECTION || (this == DIFFERENCE && !ofFirst);
      case ALONG -> ofFirst && this != DIFFERENCE;
      case AGAINST -> ofFirst && this == DIFFERENCE;
    };
  }
}
