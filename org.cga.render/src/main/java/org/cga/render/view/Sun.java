package org.cga.render.view;

/**
 * Where the sun stands, in degrees. North is minus z, and east plus x.
 *
 * @param bearing clockwise from north, from 0 up to 360
 * @param elevation above the horizon; negative at night
 */
public record Sun(double bearing, double elevation) {
  public Sun {
    bearing = (bearing % 360 + 360) % 360;
  }

  public static Sun of(Display display) {
    return new Sun(180 - display.sunAzimuth(), display.sunElevation());
  }

  /** The display with this sun. At night it stays on the horizon, so that the model can be seen. */
  public Display lighting(Display display) {
    return display.withSun(180 - bearing, Math.max(0, elevation));
  }
}
