package org.cga.city.network;

/**
 * The cross-section of a street.
 *
 * @param width from kerb to kerb, in metres
 * @param name empty if the street has none
 */
public record CrossSection(double width, int lanes, String name) {
  public static final double LANE_WIDTH = 3.25;

  /** A street with as many lanes as fit. */
  public static CrossSection ofWidth(double width, String name) {
    return new CrossSection(width, Math.max(1, (int) Math.round(width / LANE_WIDTH)), name);
  }

  public double halfWidth() {
    return width / 2;
  }
}
