package org.cga.scene.analysis;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where surfaces are measured, and how finely. Everything else still casts shadows and hides.
 *
 * @param around the layer around whose shapes they are; if empty, all are
 * @param cellSize in metres; if empty, it suits the area
 */
public record Sampling(Optional<String> around, OptionalDouble cellSize) {
  public static final Sampling USUAL = new Sampling(Optional.empty(), OptionalDouble.empty());

  private static final double LEAST_CELL = 0.05;
  private static final double MOST_CELL = 1000;

  /** Throws an {@link IllegalArgumentException} with a message for the user. */
  public Sampling {
    if (cellSize.stream().anyMatch(size -> !(size >= LEAST_CELL && size <= MOST_CELL))) {
      throw new IllegalArgumentException("a cell measures from 0.05 to 1000 m");
    }
  }
}
