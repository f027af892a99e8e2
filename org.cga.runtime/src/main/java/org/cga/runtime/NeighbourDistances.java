package org.cga.runtime;

/**
 * Which other initial shapes a query sees: those whose bounding box, seen from above, is at most so
 * many metres from that of the asking shape or of its own initial shape.
 *
 * @param occlusion for {@code inside}, {@code overlaps} and {@code touches}
 * @param context for {@code minimumDistance}, {@code contextCount} and {@code contextCompare}
 */
public record NeighbourDistances(double occlusion, double context) {
  public static final NeighbourDistances DEFAULT =
      new NeighbourDistances(1, Double.POSITIVE_INFINITY);

  public NeighbourDistances {
    if (Double.isNaN(occlusion + context) || occlusion < 0 || context < 0) {
      throw new IllegalArgumentException("the distance to neighbours must be zero or more");
    }
  }
}
