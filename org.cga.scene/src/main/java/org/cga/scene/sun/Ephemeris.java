package org.cga.scene.sun;

import java.time.Instant;

/**
 * The sun's place in its yearly round, after Meeus, <i>Astronomical Algorithms</i>.
 *
 * @param declination north of the equator, in radians
 * @param equationOfTime how far a sundial is ahead of mean time, in seconds
 */
record Ephemeris(double declination, double equationOfTime) {
  private static final Instant EPOCH = Instant.parse("2000-01-01T12:00:00Z");
  private static final double SECONDS_PER_DAY = 86_400;
  private static final double DAYS_PER_CENTURY = 36_525;

  static Ephemeris at(Instant moment) {
    double centuries =
        (moment.getEpochSecond() - EPOCH.getEpochSecond()) / SECONDS_PER_DAY / DAYS_PER_CENTURY;
    double meanLongitude =
        Math.toRadians(280.46646 + centuries * (36000.76983 + centuries * 0.0003032));
    double anomaly = Math.toRadians(357.52911 + centuries * (35999.05029 - centuries * 0.0001537));
    double eccentricity = 0.016708634 - centuries * 0.000042037;
    double centre =
        Math.sin(anomaly) * (1.914602 - centuries * 0.004817)
            + Math.sin(2 * anomaly) * (0.019993 - centuries * 0.000101)
            + Math.sin(3 * anomaly) * 0.000289;
    double moonsNode = Math.toRadians(125.04 - 1934.136 * centuries);
    double longitude =
        meanLongitude + Math.toRadians(centre - 0.00569 - 0.00478 * Math.sin(moonsNode));
    double tilt = Math.toRadians(23.439291 - centuries * 0.0130042 + 0.00256 * Math.cos(moonsNode));
    double lean = Math.pow(Math.tan(tilt / 2), 2);
    double ahead =
        lean * Math.sin(2 * meanLongitude)
            - 2 * eccentricity * Math.sin(anomaly)
            + 4 * eccentricity * lean * Math.sin(anomaly) * Math.cos(2 * meanLongitude)
            - lean * lean * Math.sin(4 * meanLongitude) / 2
            - 1.25 * eccentricity * eccentricity * Math.sin(2 * anomaly);
    return new Ephemeris(
        Math.asin(Math.sin(tilt) * Math.sin(longitude)), ahead / (2 * Math.PI) * SECONDS_PER_DAY);
  }
}
