package org.cga.render.view;

/**
 * Where the sun stands, in degrees. North is minus z, and east plus x.
 *
 * @param bearing clockwise from north, from 0 up to 360
 * @param elevation above the horizon; negative at night
 */
public record Sun(double bearing, double elevation) {
  private static final double TILT_OF_THE_EARTH = 23.44;
  private static final double DAYS_PER_YEAR = 365.24;
  private static final double DEGREES_PER_HOUR = 15;
  private static final double ECCENTRICITY = 0.0167;

  /** The days of the year, counted from 1. */
  private static final double PERIHELION = 3;

  private static final double DECEMBER_SOLSTICE = -9;

  public Sun {
    bearing = (bearing % 360 + 360) % 360;
  }

  public static Sun of(Display display) {
    return new Sun(180 - display.sunAzimuth(), display.sunElevation());
  }

  /**
   * The sun of a place and a moment.
   *
   * @param day of the year, from 1
   * @param hour in solar time, at whose 12 the sun is highest
   */
  public static Sun at(double latitude, int day, double hour) {
    double perDay = 2 * Math.PI / DAYS_PER_YEAR;
    double sinceSolstice =
        perDay * (day - DECEMBER_SOLSTICE)
            + 2 * ECCENTRICITY * Math.sin(perDay * (day - PERIHELION));
    double declination =
        Math.asin(-Math.sin(Math.toRadians(TILT_OF_THE_EARTH)) * Math.cos(sinceSolstice));
    double turned = Math.toRadians(DEGREES_PER_HOUR * (hour - 12));
    double place = Math.toRadians(latitude);
    double toEquator = Math.cos(declination) * Math.cos(turned);
    double east = -Math.cos(declination) * Math.sin(turned);
    double north = Math.cos(place) * Math.sin(declination) - Math.sin(place) * toEquator;
    double up = Math.sin(place) * Math.sin(declination) + Math.cos(place) * toEquator;
    return new Sun(
        Math.toDegrees(Math.atan2(east, north)),
        Math.toDegrees(Math.atan2(up, Math.hypot(east, north))));
  }

  /** The display with this sun. At night it stays on the horizon, so that the model can be seen. */
  public Display lighting(Display display) {
    return display.withSun(180 - bearing, Math.max(0, elevation));
  }
}
