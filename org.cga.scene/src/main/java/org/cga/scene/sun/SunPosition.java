package org.cga.scene.sun;

import java.time.Instant;
import org.cga.runtime.geometry.Vec3;

/**
 * Where the middle of the sun is seen, in degrees, by the equations of NOAA's solar calculator.
 *
 * @param bearing clockwise from true north, from 0 up to 360
 * @param elevation above the horizon, as the air refracts it; negative at night
 */
public record SunPosition(double bearing, double elevation) {
  private static final double SECONDS_PER_DEGREE = 240;

  public static SunPosition at(Instant moment, Place place) {
    Ephemeris sun = Ephemeris.at(moment);
    double turned =
        Math.toRadians(
            (moment.getEpochSecond() + sun.equationOfTime()) / SECONDS_PER_DEGREE
                + place.longitude()
                - 180);
    double latitude = Math.toRadians(place.latitude());
    double toEquator = Math.cos(sun.declination()) * Math.cos(turned);
    double toPole = Math.sin(sun.declination());
    double east = -Math.cos(sun.declination()) * Math.sin(turned);
    double north = Math.cos(latitude) * toPole - Math.sin(latitude) * toEquator;
    double up = Math.sin(latitude) * toPole + Math.cos(latitude) * toEquator;
    double elevation = Math.toDegrees(Math.atan2(up, Math.hypot(east, north)));
    return new SunPosition(
        (Math.toDegrees(Math.atan2(east, north)) + 360) % 360,
        elevation + refraction(elevation) / 3600);
  }

  /** In seconds of arc. */
  private static double refraction(double elevation) {
    double slope = Math.tan(Math.toRadians(elevation));
    if (elevation > 85) {
      return 0;
    } else if (elevation > 5) {
      return 58.1 / slope - 0.07 / Math.pow(slope, 3) + 0.000086 / Math.pow(slope, 5);
    } else if (elevation > -0.575) {
      return 1735
          + elevation * (-518.2 + elevation * (103.4 + elevation * (-12.79 + elevation * 0.711)));
    }
    return -20.772 / slope;
  }

  /** Clockwise from the world's minus z, which is the north of the map's grid. */
  public double gridBearing(Place place) {
    return (bearing + place.north() + 360) % 360;
  }

  /** The unit vector towards it, in world coordinates. */
  public Vec3 direction(Place place) {
    double turn = Math.toRadians(gridBearing(place));
    double rise = Math.toRadians(elevation);
    return new Vec3(
        Math.sin(turn) * Math.cos(rise), Math.sin(rise), -Math.cos(turn) * Math.cos(rise));
  }
}
