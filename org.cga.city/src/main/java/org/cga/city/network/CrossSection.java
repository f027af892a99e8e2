package org.cga.city.network;

import java.util.OptionalDouble;

/**
 * The cross-section of a street.
 *
 * @param width from kerb to kerb, in metres
 * @param name empty if the street has none
 * @param isRoundabout whether it is part of a ring around an island
 * @param sidewalk the width of its sidewalks in metres; empty for that of the district
 */
public record CrossSection(
    double width, int lanes, String name, boolean isRoundabout, OptionalDouble sidewalk) {
  public static final double LANE_WIDTH = 3.25;

  public CrossSection(double width, int lanes, String name, boolean isRoundabout) {
    this(width, lanes, name, isRoundabout, OptionalDouble.empty());
  }

  public CrossSection(double width, int lanes, String name) {
    this(width, lanes, name, false);
  }

  /** A street with as many lanes as fit. */
  public static CrossSection ofWidth(double width, String name) {
    return new CrossSection(width, Math.max(1, (int) Math.round(width / LANE_WIDTH)), name);
  }

  public CrossSection asRoundabout() {
    return new CrossSection(width, lanes, name, true, sidewalk);
  }

  public CrossSection withSidewalk(OptionalDouble metres) {
    return new CrossSection(width, lanes, name, isRoundabout, metres);
  }

  public double halfWidth() {
    return width / 2;
  }
}
