package org.cga.city.block;

import java.util.List;
import java.util.Objects;

/**
 * How blocks are divided. Lengths are in metres, and areas in square metres.
 *
 * @param depth how far the lots of the offset method reach into a block
 * @param irregularity from 0, for cuts at even distances, to 1
 * @param keepsCourtyards whether what the offset method leaves is one piece, however large
 */
public record LotSettings(
    Method method,
    double minArea,
    double maxArea,
    double minWidth,
    double depth,
    double irregularity,
    boolean keepsCourtyards) {
  /** An area may be this much over the greatest from rounding, in square metres. */
  private static final double ROUNDING = 1e-3;

  public LotSettings(
      Method method,
      double minArea,
      double maxArea,
      double minWidth,
      double depth,
      double irregularity) {
    this(method, minArea, maxArea, minWidth, depth, irregularity, false);
  }

  /** Tells these settings with a seed from others. It is stored, so it must stay as it is. */
  public int codeWith(int seed) {
    return Objects.hash(
        method.name(), minArea, maxArea, minWidth, depth, irregularity, keepsCourtyards, seed);
  }

  boolean isTooLarge(double area) {
    return area > maxArea + ROUNDING;
  }

  /** Whether some number of lots within both limits has this area. */
  boolean canBeFilled(double area) {
    return area >= minArea && fewestLotsIn(area) * minArea <= area;
  }

  /** The shares of an area at which a cut leaves whole numbers of equal lots on either side. */
  List<Double> evenShares(double area) {
    double count = fewestLotsIn(area);
    return List.of(Math.floor(count / 2) / count, Math.ceil(count / 2) / count);
  }

  private double fewestLotsIn(double area) {
    return Math.ceil((area - ROUNDING) / maxArea);
  }

  /** The ways to divide a block. */
  public enum Method {
    /** Halves it again and again. Lots in the middle may have no street. */
    RECURSIVE,
    /** Lines the streets with lots of one depth, around a courtyard. */
    OFFSET,
    /** Lots reach from a street to the middle of the block. */
    SKELETON
  }
}
