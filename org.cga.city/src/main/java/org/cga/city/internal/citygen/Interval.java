package org.cga.city.internal.citygen;

import org.cga.runtime.derive.Activation;

/** The numbers from {@code min} to {@code max}, both included. */
public record Interval(double min, double max) {
  /** A constant draws nothing, so it leaves the random state alone. */
  double draw(Activation at) {
    return min == max ? min : min + at.nextRandom() * (max - min);
  }

  int drawWhole(Activation at) {
    return (int) (min == max ? min : min + Math.floor(at.nextRandom() * (max - min + 1)));
  }
}
