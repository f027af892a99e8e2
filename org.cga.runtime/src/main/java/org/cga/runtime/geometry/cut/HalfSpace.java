package org.cga.runtime.geometry.cut;

/** A side of a cut: where heights are negative, or positive. */
public enum HalfSpace {
  BELOW,
  ABOVE;

  /** Positive for a height on this side, and negative for one on the other. */
  double depthOf(double height) {
    return this == ABOVE ? height : -height;
  }
}
