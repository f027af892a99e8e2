package org.cga.formats.gis.crs;

import java.util.Map;

/**
 * What a horizontal system is, whichever notation gave it.
 *
 * @param numbers the projection's parameters by PROJ's names, in degrees and metres
 * @param unit the metres, or for a geographic system the degrees, in one unit of its coordinates
 */
record CrsDefinition(
    Method method, Map<String, Double> numbers, Datum datum, double unit, Axes axes) {
  /** Where the first and the second coordinate grow. */
  enum Axes {
    EAST_NORTH,
    WEST_SOUTH,
    SOUTH_WEST
  }

  CrsDefinition {
    numbers = Map.copyOf(numbers);
    if (!(unit > 0)) {
      throw new IllegalArgumentException("its unit has no size");
    }
  }

  static CrsDefinition geographic(Datum datum, double degreesPerUnit) {
    return new CrsDefinition(Method.GEOGRAPHIC, Map.of(), datum, degreesPerUnit, Axes.EAST_NORTH);
  }

  /** A parameter; one that is left out is 0, and a scale 1. */
  double number(String name) {
    return numbers.getOrDefault(name, name.equals("k_0") ? 1.0 : 0.0);
  }
}
