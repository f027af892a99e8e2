package org.cga.runtime.geometry.roof;

import org.cga.runtime.geometry.Tolerances;

/**
 * How far a roof reaches past its face; a negative distance makes it stop short.
 *
 * @param eaves measured down the slope
 * @param gables measured level, at right angles to the gable
 */
public record Overhang(double eaves, double gables) {
  public static final Overhang NONE = new Overhang(0, 0);

  public Overhang {
    eaves = Math.abs(eaves) < Tolerances.SAME_POINT ? 0 : eaves;
    gables = Math.abs(gables) < Tolerances.SAME_POINT ? 0 : gables;
  }

  /** The overhang at the eaves as seen from above. */
  double eavesInPlan(double slope) {
    return eaves / Math.sqrt(1 + slope * slope);
  }
}
