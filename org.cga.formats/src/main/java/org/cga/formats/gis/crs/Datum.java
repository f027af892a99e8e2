package org.cga.formats.gis.crs;

import java.util.List;
import java.util.Optional;

/**
 * The figure of the earth that a system's longitudes and latitudes lie on.
 *
 * @param inverseFlattening 0 for a sphere
 * @param meridian where longitudes start, in degrees east of Greenwich
 * @param shift the three or seven numbers of a Helmert transformation to WGS 84, if one is known
 */
record Datum(
    double radius, double inverseFlattening, double meridian, Optional<List<Double>> shift) {
  static final Datum WGS84 = new Datum(6_378_137, 298.257223563, 0, Optional.empty());

  Datum {
    if (!(radius > 0) || !(inverseFlattening == 0 || inverseFlattening > 1)) {
      throw new IllegalArgumentException("its ellipsoid has no size");
    }
    if (shift.filter(it -> it.size() != 3 && it.size() != 7).isPresent()) {
      throw new IllegalArgumentException("its shift to WGS 84 must have three or seven numbers");
    }
  }

  static double inverseFlatteningOf(double radius, double polarRadius) {
    return radius == polarRadius ? 0 : radius / (radius - polarRadius);
  }

  double eccentricitySquared() {
    return inverseFlattening == 0 ? 0 : (2 - 1 / inverseFlattening) / inverseFlattening;
  }

  /** The radius of curvature along the parallel's normal section, at a latitude in degrees. */
  double normalRadiusAt(double latitude) {
    double sine = Math.sin(Math.toRadians(latitude));
    return radius / Math.sqrt(1 - eccentricitySquared() * sine * sine);
  }

  /**
   * Whether its places can be told on WGS 84. The modern datums that the tables give no shift are
   * within metres of it, and maps on a sphere take its latitudes as they are.
   */
  boolean isTied() {
    return shift.isPresent()
        || (Math.abs(radius - WGS84.radius) < 1
            && Math.abs(inverseFlattening - WGS84.inverseFlattening) < 1e-3)
        || (inverseFlattening == 0 && Math.abs(radius / WGS84.radius - 1) < 0.005);
  }

  boolean hasEllipsoidOf(Datum other) {
    return Math.abs(radius - other.radius) < 0.01
        && Math.abs(inverseFlattening - other.inverseFlattening) < 1e-3;
  }

  /** The shift, unless it moves nothing. */
  Optional<List<Double>> movement() {
    return shift.filter(it -> !hasEllipsoidOf(WGS84) || it.stream().anyMatch(n -> n != 0));
  }
}
