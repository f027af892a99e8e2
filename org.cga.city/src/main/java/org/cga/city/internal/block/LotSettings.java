package org.cga.city.internal.block;

/**
 * How blocks are divided. Lengths are in metres, and areas in square metres.
 *
 * @param maxArea a larger lot is divided, if that leaves lots of the least area and width
 * @param depth how far the lots of the offset method reach into a block
 * @param irregularity from 0, for cuts at even distances, to 1
 */
public record LotSettings(
    Method method,
    double minArea,
    double maxArea,
    double minWidth,
    double depth,
    double irregularity) {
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
